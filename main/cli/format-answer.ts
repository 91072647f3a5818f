import {
  type PlainVerdict,
  plainVerdictOf,
  type Tone,
  VERDICT_TEXTS,
} from '../../app/api/present/verdict-text';
import type { Answer, Match } from '../../app/api/report';
import { type Snippet, snippetOf } from '../../app/artifacts/lookup/snippet';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { sanitize } from '../../app/base/wording/sanitize';
import { colours } from './output';

const SYMBOLS: Record<PlainVerdict, string> = {
  found: '●',
  'line-may-be-off': '≈',
  guess: '?',
  'release-unsure': '?',
  'wrong-release': '✗',
  'wrong-map': '✗',
  'built-in': '–',
  extension: '–',
  'no-source': '–',
  'not-found': '✗',
};

export const TONE_COLOURS: Record<Tone, (text: string) => string> = {
  good: colours.green,
  caution: colours.yellow,
  bad: colours.red,
  neutral: colours.gray,
};

export const INDENT = '    ';

/** Puts the verdict's symbol before a heading and its words after it, as in `● lineTotal  Found`. */
export function withVerdict(answer: Answer, heading: string): string {
  const verdict = plainVerdictOf(answer);
  const { words, tone } = VERDICT_TEXTS[verdict];
  const paint = TONE_COLOURS[tone];
  return `  ${paint(SYMBOLS[verdict])} ${heading}  ${paint(words)}`;
}

export function reasonLines(match: Match, reasons: readonly string[]): string[] {
  const paint = match === 'approximate' ? colours.yellow : colours.gray;
  return reasons.map((text) => INDENT + paint(sanitize(text)));
}

function snippetLines({ lines }: Snippet): string[] {
  const width = String(lines.at(-1)?.number).length;
  return lines.flatMap(({ number, text, caret }) => {
    const gutter = colours.gray(`${String(number).padStart(width)} │`);
    if (caret === null) return [`${INDENT}  ${gutter} ${colours.gray(sanitize(text))}`];
    const caretIndent = text.slice(0, caret).replace(/[^\t]/gu, ' ');
    return [
      `${INDENT}${colours.red('>')} ${gutter} ${sanitize(text)}`,
      `${INDENT}  ${colours.gray(`${' '.repeat(width)} │`)} ${caretIndent}${colours.red('^')}`,
    ];
  });
}

export function sourceLines(
  workspace: Workspace,
  build: string,
  { original }: Answer,
  context: number,
): string[] {
  const snippet = original && snippetOf(workspace.stageById(build), original, context);
  return snippet ? snippetLines(snippet) : [];
}
