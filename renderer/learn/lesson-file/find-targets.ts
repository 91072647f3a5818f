import type { SearchPage, SourceMatches } from '../../../app/api/calls/navigation-calls';
import type { CallEngine } from '../../../app/api/engine-api';
import type { Link } from '../../../app/api/views';
import { unwrap } from '../../../app/base/failure';
import { LIMITS } from '../../../app/base/limits';
import { type Span, spanContains } from '../../../app/base/position';

/** One occurrence, in a source, of the code that a student must find. */
export interface Target extends Span {
  /** The source's key. */
  readonly source: string;
}

interface Wanted {
  readonly find: string;
  readonly file?: string;
  /** 1-based. */
  readonly line?: number;
}

const OPENING_QUOTE = /['"`]$/;

/** Where the code is in the example's sources. It never matches part of a name. */
export async function findTargets(
  call: CallEngine,
  build: string,
  { find, file, line }: Wanted,
): Promise<{ targets: Target[]; sourcesWithoutText: number }> {
  const query = { text: find, matchCase: true, wholeWord: true, isPattern: false };
  const request = { build, query, withLibraries: true, limit: LIMITS.matchesInSources };
  const found: SourceMatches[] = [];
  let sourcesWithoutText = 0;
  let from: number | null = 0;
  while (from !== null) {
    const page: SearchPage = unwrap(await call('searchSources', { ...request, from }));
    found.push(...page.found);
    sourcesWithoutText += page.withoutText;
    from = page.next;
  }
  const targets = found
    .filter(({ source }) => !file || `/${source.displayName}`.endsWith(`/${file}`))
    .flatMap(({ source, matches }) =>
      matches.map(({ position, before }) => ({
        source: source.key,
        // A string's mapping starts at its quote, and YAML removes the quotes from `find: 'text'`.
        start: { ...position, column: position.column - (OPENING_QUOTE.test(before) ? 1 : 0) },
        end: { ...position, column: position.column + find.length },
      })),
    )
    .filter(({ start }) => !line || start.line === line - 1);
  return { targets, sourcesWithoutText };
}

export function hitsTarget({ original }: Link, targets: readonly Target[]): boolean {
  return targets.some(
    (target) => original?.source.key === target.source && spanContains(target, original.position),
  );
}

/** Whether some generated code maps into a target, so that the task can be done. */
export async function canBeFound(
  call: CallEngine,
  build: string,
  targets: readonly Target[],
): Promise<boolean> {
  for (const { source, end } of targets) {
    const position = { line: end.line, column: end.column - 1 };
    const link = unwrap(await call('linkFromOriginal', { build, source, position }));
    for (const { start } of link.generatedSpans) {
      const back = unwrap(await call('linkFromGenerated', { build, position: start }));
      if (hitsTarget(back, targets)) return true;
    }
  }
  return false;
}
