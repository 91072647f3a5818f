import { memoryFolderOf } from '../../app/api/memory-path';
import type { Answer, Frame, Original } from '../../app/api/report';
import { comparePositions, type Position, START } from '../../app/position';
import { framesOf } from '../crash/crash-slice';
import { host } from '../host';
import type { Store } from '../store';
import type { Visit } from './history';

/** An example in memory can be built again at any time, unannounced. */
function hasChanged({ revision }: Store, visit: Visit): boolean {
  return visit.revision !== revision || memoryFolderOf(visit.build) !== null;
}

/** The report may have been answered again since, which makes new frames. */
function frameNow({ report }: Store, { frame, build }: Visit): Frame | undefined {
  const frames = framesOf(report);
  if (!frame || frames.includes(frame)) return frame ?? undefined;
  return frames.find(
    ({ raw, label, generated }) =>
      raw.text === frame.raw.text && label === frame.label && generated?.build === build,
  );
}

/** A new build may number its sources differently. */
async function keyNow(build: string, { source }: Original): Promise<string | undefined> {
  const sources = await host.call('listSources', { build });
  const named = sources.ok ? sources.value.filter(({ name }) => name === source.name) : [];
  return (named.find(({ key }) => key === source.key) ?? named[0])?.key;
}

/** The files have changed, so the place is looked up again. A doubt about it still stands. */
async function answerNow({ build, link }: Visit, position: Position): Promise<Answer | undefined> {
  if (link.match !== 'approximate') return undefined;
  const now = await host.call('linkFromGenerated', { build, position });
  if (!now.ok || !now.value.original) return undefined;
  return { original: now.value.original, match: link.match, reasons: link.reasons };
}

async function selectInOriginal(get: () => Store, visit: Visit, original: Original): Promise<void> {
  const { build, place } = visit;
  const key = hasChanged(get(), visit) ? await keyNow(build, original) : original.source.key;
  if (key === undefined) {
    const text = `${original.source.displayName} is no longer part of this build.`;
    return get().notify({ code: 'unknown-source', text });
  }
  await get().selectOriginal(build, key, original.position);
  const { selection } = get();
  const shown = selection?.kind === 'link' ? selection.link.original : null;
  if (shown?.source.key !== key || comparePositions(shown.position, original.position) !== 0)
    return;
  for (let step = 0; step < place; step++) get().stepPlace(1);
}

/** Selects a visit's place again, with the verdict that it had. */
export async function revisit(get: () => Store, visit: Visit): Promise<void> {
  const frame = frameNow(get(), visit);
  if (frame) return get().selectFrame(frame);

  const { original, match, reasons, generatedSpans, stages } = visit.link;
  const isStale = hasChanged(get(), visit);
  const followsOriginal = generatedSpans.length !== 1 || (isStale && match !== 'approximate');
  if (original && followsOriginal) return selectInOriginal(get, visit, original);

  const position = stages[0]?.position ?? generatedSpans[0]?.start ?? START;
  const answer = isStale ? await answerNow(visit, position) : { original, match, reasons };
  await get().selectGenerated(visit.build, position, answer);
}
