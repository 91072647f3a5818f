import { inMemoryFolderOf } from '../../../app/api/in-memory-path';
import type { Answer, Frame } from '../../../app/api/report';
import type { Reason } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { host } from '../../host';
import { notify } from '../notice-store';
import { useReportStore } from '../report-store';
import { useWorkspaceStore } from '../workspace/workspace-store';
import { framesOf } from './frames-of';
import { linkAt } from './links';
import { selectGenerated, startSelecting } from './select';
import { generatedPositionOf, selectFrame, selectLink } from './select-answer';
import type { HistoryEntry } from './selection-history';

/** Finds the entry's frame in the current report. Symbolicating again creates new frame objects. */
function currentFrameOf({ frame, build }: HistoryEntry): Frame | undefined {
  const frames = framesOf(useReportStore.getState().report);
  if (!frame || frames.includes(frame)) return frame ?? undefined;
  return frames.find(
    ({ raw, label, generated }) =>
      raw.text === frame.raw.text && label === frame.label && generated?.build === build,
  );
}

/** Looks the position up again after the files changed, and keeps its `approximate` verdict. */
async function reselectApproximate({ build, link }: HistoryEntry, at: Position): Promise<void> {
  const request = startSelecting();
  const now = await linkAt({ build, source: null }, at);
  const original = now.ok ? now.value.original : null;
  const answer: Answer = { original, match: link.match, reasons: link.reasons };
  if (request.isCurrent()) await selectGenerated(build, at, original ? answer : undefined);
}

async function selectRelocated({ build, link }: HistoryEntry): Promise<void> {
  const request = startSelecting();
  const found = await host.call('relocate', {
    build,
    original: link.original && {
      name: link.original.source.name,
      position: link.original.position,
    },
    generated: generatedPositionOf(link) ?? null,
  });
  if (!request.isCurrent()) return;
  if (found.ok && found.value) return selectLink(found.value.build, found.value.link);
  const gone: Reason = {
    code: 'unknown-source',
    text: 'That position no longer exists in its build.',
  };
  notify(found.ok ? gone : found.error);
}

/** Selects a history entry again, with the verdict that it had. */
export function revisit(entry: HistoryEntry): Promise<void> {
  const frame = currentFrameOf(entry);
  if (frame) return selectFrame(frame);
  const { build, link, revision } = entry;
  // An in-memory example can be replaced without a change of the workspace's revision.
  const isFresh =
    revision === useWorkspaceStore.getState().workspaceRevision && inMemoryFolderOf(build) === null;
  if (isFresh) return selectLink(build, link);
  const doubted = link.match === 'approximate' && generatedPositionOf(link);
  return doubted ? reselectApproximate(entry, doubted) : selectRelocated(entry);
}
