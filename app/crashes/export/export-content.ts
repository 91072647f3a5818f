import type { Frame } from '../../api/report';
import type { StageFinder } from '../../artifacts/builds/open-builds';
import { type Snippet, snippetOf } from '../../artifacts/lookup/snippet';

/** The source around a frame. Null where there is none, or none is wanted. */
export type Snippets = (frame: Frame) => Snippet | null;

export const NO_SNIPPETS: Snippets = () => null;

/** Snippets for the user's own frames, with `context` lines on each side. */
export function snippetsFrom(stages: StageFinder, context: number): Snippets {
  return ({ original, generated, isLibrary }) =>
    original && generated && !isLibrary
      ? snippetOf(stages.stageById(generated.build), original, context)
      : null;
}

/** `> 12 | return total;`, for each line. */
export function snippetLines(snippet: Snippet | null): string[] {
  const width = String(snippet?.lines.at(-1)?.number).length;
  return (snippet?.lines ?? []).map(({ number, text, caret }) =>
    `${caret === null ? ' ' : '>'} ${String(number).padStart(width)} | ${text}`.trimEnd(),
  );
}
