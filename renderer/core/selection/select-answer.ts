import type { Answer, Frame } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import type { Position } from '../../../app/base/position';
import type { Store } from '../../store';
import { currentSpan } from './links';

// Selecting what was answered before. The answer keeps its verdict, which knows more than the map.

function answerOf({ original, match, reasons }: Answer): Answer {
  return { original, match, reasons };
}

export function generatedOf(link: Link): Position | undefined {
  return link.stages[0]?.position ?? currentSpan(link)?.start;
}

export async function selectPlaceOfFrame(store: Store, frame: Frame): Promise<void> {
  const { generated } = frame;
  if (generated) await store.selectGenerated(generated.build, generated.position, answerOf(frame));
}

export async function selectLink(store: Store, build: string, link: Link): Promise<void> {
  const { original } = link;
  const generated = generatedOf(link);
  if (generated) await store.selectGenerated(build, generated, answerOf(link));
  else if (original) await store.selectOriginal(build, original.source.key, original.position);
}
