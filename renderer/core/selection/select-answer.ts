import { plainVerdictOf } from '../../../app/api/present/verdict-text';
import type { Answer, Frame } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import type { Position } from '../../../app/base/position';
import { useReportStore } from '../report-store';
import { currentSpan } from './links';
import { selectGenerated, selectInBundle, selectNoCode, selectOriginal } from './select';

// These functions select a frame or a link that was looked up earlier. They keep its verdict, which
// can hold doubts that a plain lookup in the map would not find.

function answerOf({ original, match, reasons }: Answer): Answer {
  return { original, match, reasons };
}

export function generatedPositionOf(link: Link): Position | undefined {
  return link.stages[0]?.position ?? currentSpan(link)?.start;
}

export async function selectFramePosition(frame: Frame): Promise<void> {
  const { generated, match, reasons } = frame;
  if (!generated) return;
  if (match === 'unresolved') await selectInBundle({ ...generated, reasons });
  else await selectGenerated(generated.build, generated.position, answerOf(frame));
}

export async function selectLink(build: string, link: Link): Promise<void> {
  const { original } = link;
  const generated = generatedPositionOf(link);
  if (generated) await selectGenerated(build, generated, answerOf(link));
  else if (original) await selectOriginal(build, original.source.key, original.position);
}

/** Selects a frame of the report on screen. For a frame with no code, shows the reason instead. */
export async function selectFrame(frame: Frame): Promise<void> {
  useReportStore.setState({ selectedFrame: frame });
  const { generated, reasons, raw } = frame;
  if (generated) return selectFramePosition(frame);
  const needsFiles = plainVerdictOf(frame) === 'not-found';
  const title = needsFiles
    ? 'This frame needs its source map'
    : `${raw.function ?? 'This frame'} has no source`;
  selectNoCode({ title, reasons, needsFiles });
}
