import { ClipboardPaste, FileText, FolderClock, type LucideIcon, RadioTower } from 'lucide-react';
import { createRecordFinder } from '../../app/api/bugs/find-record';
import { fixStatusOf } from '../../app/api/bugs/fix-status';
import { listReleases } from '../../app/api/bugs/look-up';
import type { BugRecord, BugState, KnownBugsView, SeenBug } from '../../app/api/known-bugs';
import type { ReportEntry, WorkspaceEntry } from '../../app/api/persistence-api';
import { groupBy } from '../../app/base/support/collections';
import { formatBytes, formatCount } from '../../app/base/wording/quantities';
import { BUG_STATE_LOOKS } from '../core/known-bugs/bug-state';

export interface HistoryRow {
  /** The entry that the row opens. */
  readonly id: string;
  readonly bugId?: string;
  readonly icon: LucideIcon;
  readonly title: string;
  readonly subtitle?: string;
  readonly detail: string;
  readonly time: string;
}

const ICONS = { pasted: ClipboardPaste, file: FileText, posted: RadioTower };

function originOf({ origin, name }: ReportEntry): string {
  if (origin === 'posted') return name === null ? 'Posted' : `Posted by ${name}`;
  return name ?? 'Pasted';
}

function describeCount({ crashes = 0, isCut }: ReportEntry): string | null {
  return crashes > 1 ? `${formatCount(crashes)}${isCut ? '+' : ''} crashes` : null;
}

function reportRow(entry: ReportEntry): HistoryRow {
  const { id, time, origin, message, isCut, bytes } = entry;
  const cut = isCut ? `Only the start of ${formatBytes(bytes)}` : null;
  const detail = [describeCount(entry), originOf(entry), cut].filter(Boolean).join(' · ');
  return { id, time, icon: ICONS[origin], title: message, detail };
}

function stateOf({ id, all, releases }: SeenBug, record: BugRecord): BugState | 'back' {
  // A tie is listed in `all` under one name, such as `2.4 or 2.5`, and proves nothing.
  const sure = releases.filter((release) => all.releases.includes(release));
  const isBack =
    record.state === 'fixed' && fixStatusOf(record, { id, releases: sure }).isRegression;
  return isBack ? 'back' : record.state;
}

function bugRow(latest: ReportEntry, bug: SeenBug, record: BugRecord | undefined): HistoryRow {
  const row = reportRow(latest);
  const { count, releases } = bug.all;
  const [icon, state] = record ? BUG_STATE_LOOKS[stateOf(bug, record)] : [row.icon];
  const times = count > 1 && `${formatCount(count)} times`;
  const detail = [times, state, record?.ticket, listReleases(releases), row.detail];
  return {
    ...row,
    bugId: bug.id,
    icon,
    title: bug.title || row.title,
    subtitle: bug.message === bug.title ? undefined : bug.message,
    detail: detail.filter(Boolean).join(' · '),
  };
}

/** One row for each bug, which opens its latest report. A log has a row of its own. */
export function reportRows(
  reports: readonly ReportEntry[],
  { seen, records }: KnownBugsView,
): HistoryRow[] {
  const bugs = new Map(seen.flatMap((bug) => bug.reports.map((report) => [report, bug])));
  const findRecord = createRecordFinder(records);
  const byBug = groupBy(reports, ({ id }) => bugs.get(id)?.id ?? id);
  return [...byBug.values()].map(([latest]) => {
    const bug = bugs.get(latest.id);
    if (!bug) return reportRow(latest);
    return bugRow(latest, bug, findRecord(bug));
  });
}

export function workspaceRow({ id, time, name, paths }: WorkspaceEntry): HistoryRow {
  return { id, time, icon: FolderClock, title: name, detail: paths.join(', ') };
}
