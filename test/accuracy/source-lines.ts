import { readFileSync } from 'node:fs';
import { decodedMappings, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { basename } from 'pathe';
import { mapNameOf } from './open-files';
import type { Release } from './releases';

/**
 * Identifies code by its file name and the text of its line, so that a line that has only moved
 * counts as the same code. It reads the map with trace-mapping, independently of the product.
 */
export function sourceLinesOf(release: Release) {
  const map = new TraceMap(readFileSync(`${release.folder}/${mapNameOf(release)}`, 'utf8'));
  const lines = map.sources.map((_, index) => map.sourcesContent?.[index]?.split(/\r?\n/));
  const codeOf = (source: string, line: number) => {
    const index = map.resolvedSources.indexOf(source);
    return `${basename(source ?? '')} ${lines[index]?.[line - 1]?.trim() ?? line}`;
  };
  /** Takes a 0-based generated position. */
  const codeAt = ({ line, column }: { line: number; column: number }) => {
    const found = originalPositionFor(map, { line: line + 1, column });
    return found.source === null ? null : codeOf(found.source, found.line);
  };
  const isOnLine = ({ line, column }: { line: number; column: number }) =>
    column >= 0 && column <= (decodedMappings(map)[line]?.at(-1)?.[0] ?? -1);
  return { codeOf, codeAt, isOnLine };
}
