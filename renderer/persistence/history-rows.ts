import { ClipboardPaste, FileText, FolderClock, RadioTower } from 'lucide-react';
import type { ReportEntry, WorkspaceEntry } from '../../app/api/persistence-api';
import { formatBytes, formatCount } from '../../app/base/wording/quantities';
import type { HistoryRow } from './history-list';

const ICONS = { pasted: ClipboardPaste, file: FileText, posted: RadioTower };

function originOf({ origin, name }: ReportEntry): string {
  if (origin === 'posted') return name === null ? 'Posted' : `Posted by ${name}`;
  return name ?? 'Pasted';
}

function describeCount({ crashes = 0, isCut }: ReportEntry): string | null {
  return crashes > 1 ? `${formatCount(crashes)}${isCut ? '+' : ''} crashes` : null;
}

export function reportRow(entry: ReportEntry): HistoryRow {
  const { id, time, origin, message, isCut, bytes } = entry;
  const cut = isCut ? `Only the start of ${formatBytes(bytes)}` : null;
  const detail = [describeCount(entry), originOf(entry), cut].filter(Boolean).join(' · ');
  return { id, time, icon: ICONS[origin], title: message, detail };
}

export function workspaceRow({ id, time, name, paths }: WorkspaceEntry): HistoryRow {
  return { id, time, icon: FolderClock, title: name, detail: paths.join(', ') };
}
