import type { Destination } from '../../artifacts/lookup/follow-chain';
import {
  type AccessPath,
  type AccessStep,
  isBracket,
  pathAt,
  pathsIn,
} from '../../base/text/access-paths';

// Finds the original of an access path such as `t.user.id`. A mapping alone is not enough: where a
// minifier has inlined `const account = event.target.dataset`, the `t` of `t.target.dataset.save`
// is mapped to `account`. So a name is used only if the same properties and brackets follow it in
// the source and in the bundle.

/** How many characters of the source are read on each side of a position. */
const SOURCE_REACH = 2000;
/** The longest text between two names in a path: `?.` or `!.`. */
const MAX_DOT_LENGTH = 2;

/** Where a step of the bundle is mapped to. Null where no mapping starts at it. */
export type FindOriginal = (step: AccessStep) => Destination | null;

export type OriginalPath =
  /** The original name of each step. `findInside` looks up the names inside the path's brackets. */
  | {
      readonly kind: 'renamed';
      readonly names: readonly string[];
      readonly findInside: FindOriginal;
    }
  /** The source's own expression for the first `length` steps. */
  | { readonly kind: 'replaced'; readonly text: string; readonly length: number };

/** The source around a place. `offsetOf` gives -1 for a place in another file. */
function readSource(place: Destination) {
  const file = place.stage.original(place.source);
  if (!file.ok) return null;
  const offset = file.value.offsetOf(place.position);
  const from = Math.max(offset - SOURCE_REACH, 0);
  return {
    code: file.value.text.slice(from, offset + SOURCE_REACH),
    offset: offset - from,
    offsetOf: (other: Destination | null): number =>
      other?.source === place.source ? file.value.offsetOf(other.position) - from : -1,
  };
}

/**
 * With no source text, accepts the mapped names only if the map's columns show that each property
 * directly followed the name before it.
 */
function renameByColumns(path: AccessPath, find: FindOriginal): OriginalPath | null {
  const names = path.map(({ text }) => text);
  let before: Destination | null = null;
  for (const [index, step] of path.entries()) {
    if (isBracket(step)) {
      if (index === 1 && step.text === '[') return null;
      break;
    }
    const place = find(step);
    if (!place) return null;
    if (before) {
      const { line, column } = before.position;
      const gap = place.position.column - column - (names[index - 1]?.length ?? 0);
      const isNext = place.source === before.source && place.position.line === line;
      if (!isNext || gap < 1 || gap > MAX_DOT_LENGTH) return null;
    }
    names[index] = place.name ?? step.text;
    before = place;
  }
  return { kind: 'renamed', names, findInside: () => null };
}

function renameSteps(path: AccessPath, length: number, find: FindOriginal): OriginalPath | null {
  const place = find(path[0]);
  if (!place) return null;
  // Even if the message quotes only a variable, the next step is compared too, to detect inlining.
  const compared: AccessPath = [path[0], ...path.slice(1, Math.max(length, 2))];
  const source = readSource(place);
  if (!source) return renameByColumns(compared, find);
  const written = pathAt(source.code, source.offset);
  if (!written) return null;
  // The source may have a further step only if it is `()`, which a minifier drops from `new
  // Cart()`.
  if (path.length === 1 && written[1] && written[1].text !== '(') return null;

  const isSame = compared.every((step, index) => {
    const other = written[index];
    if (!other) return false;
    if (step.text === other.text) return true;
    return !isBracket(step) && !isBracket(other) && source.offsetOf(find(step)) === other.start;
  });
  if (!isSame) return null;
  return {
    kind: 'renamed',
    names: written.map(({ text }) => text),
    findInside: (step) => {
      const inner = find(step);
      const offset = source.offsetOf(inner);
      return written.some(({ start, end }) => start < offset && offset < end) ? inner : null;
    },
  };
}

/** Finds the last property in the source, and returns the plain names before it: `account.save`. */
function replaceSteps(steps: readonly AccessStep[], find: FindOriginal): OriginalPath | null {
  const index = steps.findLastIndex((step) => !isBracket(step));
  const property = index > 0 ? steps[index] : undefined;
  const place = property && find(property);
  const source = place && readSource(place);
  if (!source) return null;
  for (const path of pathsIn(source.code)) {
    const last = path.findIndex(({ start }) => start === source.offset);
    if (last < 1) continue;
    const lead = path.slice(0, last + 1);
    const text = source.code.slice(path[0].start, path[last]?.end).replace(/\s*\n\s*/g, '');
    const isPlain = !lead.some(isBracket) && !/[\s/]/.test(text);
    return isPlain && path[last]?.text === property.text
      ? { kind: 'replaced', text, length: index + 1 }
      : null;
  }
  return null;
}

/**
 * The original of the first `length` steps of a path in the bundle. Null where it is not certain.
 */
export function findOriginalPath(
  path: AccessPath,
  length: number,
  find: FindOriginal,
): OriginalPath | null {
  return renameSteps(path, length, find) ?? replaceSteps(path.slice(0, length), find);
}
