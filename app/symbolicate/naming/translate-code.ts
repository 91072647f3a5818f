import { codeBefore } from '../../artifacts/lookup/code-before';
import { followChain, type MappingPath } from '../../artifacts/lookup/follow-chain';
import type { Stage } from '../../artifacts/lookup/stage';
import { LIMITS } from '../../base/limits';
import { formatPosition } from '../../base/position';
import { detachedCopy } from '../../base/support/detached';
import { memoBy } from '../../base/support/lazy';
import {
  type AccessPath,
  type AccessStep,
  endOfPath,
  hasStepsOf,
  isBracket,
  outermostPathsIn,
  pathsIn,
} from '../../base/text/access-paths';
import { escapePattern } from '../../base/text/pattern';
import { type FindOriginal, findOriginalPath } from './original-path';

// Finds the code that a message quotes at the crash site, and restores its original names.

/** The search stops at these, since another function may reuse a short name for something else. */
const FUNCTION_BOUNDARY = /\bfunction\b|=>|[\r\n]/;
/** How many characters of the bundle are read on each side of the crash, plus the quoted length. */
const REACH = 400;

/** The bundle's code around the crash. */
interface CrashSite {
  readonly code: string;
  /** Where the frame points in `code`. */
  readonly offset: number;
  readonly paths: readonly AccessPath[];
  readonly find: FindOriginal;
}

function readCrashSite(
  { first: { stage, position } }: MappingPath,
  reach: number,
): CrashSite | null {
  const before = codeBefore(stage, position, reach);
  const after = stage
    .text()
    ?.peek(position, reach)
    ?.after.split(/[\r\n]/, 1)[0];
  if (!before || after === undefined) return null;
  const code = before.code + after;
  const offset = before.code.length;
  const find = ({ start }: AccessStep) => {
    const at =
      start < offset
        ? before.positionOf(start)
        : { line: position.line, column: position.column + start - offset };
    const { first, destination } = followChain(stage, at);
    return first.landing === 'exact' ? destination : null;
  };
  return { code, offset, paths: pathsIn(code), find };
}

/** Replaces each outermost path of some code. One that gets no translation stays as it is. */
function replacePaths(code: string, translate: (path: AccessPath) => string | null): string {
  let translated = '';
  let copied = 0;
  for (const path of outermostPathsIn(code)) {
    const [{ start }] = path;
    const end = endOfPath(path);
    translated += code.slice(copied, start) + (translate(path) ?? code.slice(start, end));
    copied = end;
  }
  return translated + code.slice(copied);
}

/** Translates one quoted path, using the mappings of one of its uses in the bundle. */
function translateUse(
  site: CrashSite,
  quoted: string,
  path: AccessPath,
  use: AccessPath,
): string | null {
  const original = findOriginalPath(use, path.length, site.find);
  if (!original) return null;
  if (original.kind === 'replaced')
    return original.text + quoted.slice(path[original.length - 1]?.end, endOfPath(path));

  const inside = { ...site, find: original.findInside };
  const stepTexts = path.map((step, index) => {
    const separator = quoted.slice(path[index - 1]?.end ?? step.start, step.start);
    if (!isBracket(step)) return separator + (original.names[index] ?? step.text);
    // V8 and SpiderMonkey print `(...)` in place of the arguments.
    const text = quoted.slice(step.start, step.end);
    const start = use[index]?.start ?? 0;
    return (
      separator + (site.code.startsWith(text, start) ? translateAt(inside, text, start) : text)
    );
  });
  return stepTexts.join('');
}

/** Translates quoted code that appears verbatim in the bundle at offset `start`. */
function translateAt(site: CrashSite, quoted: string, start: number): string {
  return replacePaths(quoted, (path) => {
    const use = site.paths.find(([root]) => root.start === start + path[0].start);
    return use ? translateUse(site, quoted, path, use) : null;
  });
}

/** The use of a path that the frame points at, or else all its uses in the same function. */
function findUses({ code, offset, paths }: CrashSite, path: AccessPath): AccessPath[] {
  const uses = paths.filter((use) => use[0].text === path[0].text && hasStepsOf(use, path));
  const isPointedAt = (step: AccessStep): boolean =>
    step.start === offset || step.end === offset || (!isBracket(step) && step.start - 1 === offset);
  const pointedAt = uses.findLast((use) => use.some(isPointedAt));
  if (pointedAt) return [pointedAt];
  return uses.filter(
    ([{ start }]) =>
      !FUNCTION_BOUNDARY.test(code.slice(Math.min(start, offset), Math.max(start, offset))),
  );
}

function onlyValue(values: ReadonlyArray<string | null>): string | null {
  const [only = null, other] = new Set(values.filter((value) => value !== null));
  return other === undefined ? only : null;
}

function translateByBundle(site: CrashSite, quoted: string): string {
  // Safari quotes the code around its frame verbatim, whole functions included.
  const from = Math.max(site.offset - quoted.length, 0);
  const near = site.code.slice(from, site.offset + quoted.length);
  const start = near.search(`(?<![\\w$.])${escapePattern(quoted)}`);
  if (start !== -1 && pathsIn(quoted).length > 1) return translateAt(site, quoted, from + start);
  return replacePaths(quoted, (path) =>
    onlyValue(findUses(site, path).map((use) => translateUse(site, quoted, path, use))),
  );
}

/**
 * With no bundle, replaces the `t` of `t.user.id` if exactly one variable on the source line is
 * followed by `.user.id`.
 */
function translateBySource({ destination }: MappingPath, quoted: string): string {
  const file = destination?.stage.original(destination.source);
  if (!destination || !file?.ok) return quoted;
  const line = file.value.line(destination.position.line).slice(0, LIMITS.translatedCharacters);
  const written = pathsIn(line);
  return replacePaths(quoted, (path) => {
    if (path.slice(1).every(isBracket) || path[0].text === 'this') return null;
    const owner = onlyValue(
      written.filter((each) => hasStepsOf(each, path)).map(([root]) => root.text),
    );
    return owner && owner + quoted.slice(path[0].end, endOfPath(path));
  });
}

const cachedTranslations = memoBy<Stage, string>();

/** Code that a message quotes, with its minified identifiers put back where they are certain. */
export function translateCode(quoted: string, crashSite: MappingPath): string {
  const { first, destination } = crashSite;
  // The key includes this, since a source that is fetched later can improve the translation.
  const hasSource = destination?.stage.original(destination.source).ok;
  const key = detachedCopy(`${formatPosition(first.position)} ${hasSource} ${quoted}`);
  return cachedTranslations(first.stage, key, () => {
    const site = readCrashSite(crashSite, REACH + quoted.length);
    return detachedCopy(
      site ? translateByBundle(site, quoted) : translateBySource(crashSite, quoted),
    );
  });
}
