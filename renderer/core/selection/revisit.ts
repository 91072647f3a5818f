import { inMemoryFolderOf } from '../../../app/api/in-memory-path';
import type { Answer, Frame } from '../../../app/api/report';
import type { Reason } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { host } from '../../host';
import type { Store } from '../../store';
import { framesOf } from './frames-of';
import { linkAt } from './links';
import { generatedOf, selectLink } from './select-answer';
import type { Visit } from './visits';

/** The report may have been answered again since, which makes new frames. */
function frameNow({ report }: Store, { frame, build }: Visit): Frame | undefined {
  const frames = framesOf(report);
  if (!frame || frames.includes(frame)) return frame ?? undefined;
  return frames.find(
    ({ raw, label, generated }) =>
      raw.text === frame.raw.text && label === frame.label && generated?.build === build,
  );
}

/** The files have changed, so the position is looked up again. The doubt about it still stands. */
async function selectInDoubt(store: Store, { build, link }: Visit, at: Position): Promise<void> {
  const request = store.startSelecting();
  const now = await linkAt({ build, source: null }, at);
  const original = now.ok ? now.value.original : null;
  const answer: Answer = { original, match: link.match, reasons: link.reasons };
  if (request.isCurrent()) await store.selectGenerated(build, at, original ? answer : undefined);
}

async function selectMoved(store: Store, { build, link }: Visit): Promise<void> {
  const request = store.startSelecting();
  const found = await host.call('relocate', {
    build,
    original: link.original && {
      name: link.original.source.name,
      position: link.original.position,
    },
    generated: generatedOf(link) ?? null,
  });
  if (!request.isCurrent()) return;
  if (found.ok && found.value) return selectLink(store, found.value.build, found.value.link);
  const gone: Reason = {
    code: 'unknown-source',
    text: 'That place is no longer part of its build.',
  };
  store.notify(found.ok ? gone : found.error);
}

/** Selects a visit's place again, with the verdict that it had. */
export function revisit(store: Store, visit: Visit): Promise<void> {
  const frame = frameNow(store, visit);
  if (frame) return store.selectFrame(frame);
  const { build, link, revision } = visit;
  // An example in memory can be built again at any time, unannounced.
  const isFresh = revision === store.workspaceRevision && inMemoryFolderOf(build) === null;
  if (isFresh) return selectLink(store, build, link);
  const doubted = link.match === 'approximate' && generatedOf(link);
  return doubted ? selectInDoubt(store, visit, doubted) : selectMoved(store, visit);
}
