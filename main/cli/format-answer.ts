import type { Answer, Match } from '../../app/api/report';
import { type Snippet, snippetOf } from '../../app/artifacts/lookup/snippet';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { sanitize } from '../../app/base/wording/sanitize';
import { colours } from './output';

const VERDICT_STYLES: Record<Match, [symbol: string, paint: (text: string) => string]> = {
  exact: ['●', colours.green],
  within: ['○', colours.green],
  approximate: ['≈', colours.yellow],
  unmapped: ['–', colours.gray],
  unresolved: ['✗', colours.red],
};

export const INDENT = '    ';

/** Puts the verdict's symbol before a heading and its name after it, as in `● lineTotal  exact`. */
export function withVerdict(match: Match, heading: string): string {
  const [symbol, paint] = VERDICT_STYLES[match];
  return `  ${paint(symbol)} ${heading}  ${paint(match)}`;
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
