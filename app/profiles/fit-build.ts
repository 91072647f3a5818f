import type { Build } from '../artifacts/builds/build';
import type { BuildReader } from '../artifacts/builds/open-builds';
import { followChain } from '../artifacts/lookup/follow-chain';
import type { Stage } from '../artifacts/lookup/stage';
import { comparePositions, type Position } from '../base/position';
import { assumedHead, type FunctionHead, functionHeadAt } from './function-head';
import { findOriginalFunction } from './original-function';

/** A recorded function of a script. */
export interface FunctionStart {
  readonly name: string;
  readonly position: Position;
}

/** How well the function starts of one script fit a build. */
export interface BuildFit {
  readonly build: Build;
  readonly hasBundle: boolean;
  /** For each start. Null where the build has no such function. */
  readonly heads: ReadonlyArray<FunctionHead | null>;
  readonly fitting: number;
  readonly misses: number;
}

/** Any script has a top level, and a field looks like any assignment. */
function isEvidence(head: FunctionHead | null): boolean {
  return head !== null && head.kind !== 'script' && head.kind !== 'fields';
}

function countFit(build: Build, hasBundle: boolean, heads: BuildFit['heads']): BuildFit {
  const misses = heads.filter((head) => head === null).length;
  return { build, hasBundle, heads, fitting: heads.filter(isEvidence).length, misses };
}

/** Tools map a function at its recorded position, or else at the name or keyword just before it. */
function isMappedAt({ map }: Stage, { name, position }: FunctionStart): boolean {
  const before = ['', name.replace(/^[gs]et /, ''), 'function', 'function*', 'async function'];
  return before.some(({ length }) => {
    const start = { ...position, column: position.column - length };
    const mapping = start.column >= 0 ? map.firstMappingFrom(start) : null;
    return mapping !== null && comparePositions(mapping.start, start) === 0;
  });
}

/** Without the bundle, a start fits if the map leads from it to the start of a function. */
function fitMap(reader: BuildReader, build: Build, starts: readonly FunctionStart[]): BuildFit {
  const stage = reader.stageOf(build);
  if (!stage.ok) return countFit(build, false, []);
  let unmapped = 0;
  const heads = starts.map(({ name, position }) => {
    const head = assumedHead(position, name);
    const find = (tried: FunctionHead): boolean =>
      isMappedAt(stage.value, { name, position }) &&
      findOriginalFunction(reader.parser, stage.value, { name, position, head: tried }) !== null;
    if (head.kind === 'script' || find(head)) return head;
    const fields: FunctionHead = { ...head, kind: 'fields', lengthBefore: 0 };
    if (find(fields)) return fields;
    // The bundler's own functions have no mappings, so they say nothing either way.
    const { landing } = followChain(stage.value, position).first;
    if (landing === 'no-mapping' || landing === 'null-mapping') unmapped++;
    return null;
  });
  const fit = countFit(build, false, heads);
  return { ...fit, misses: fit.misses - unmapped };
}

/** A start fits a bundle if a function begins there, and is not declared under another name. */
export function fitBuild(
  reader: BuildReader,
  build: Build,
  starts: readonly FunctionStart[],
): BuildFit {
  const bundle = reader.bundleOf(build);
  if (!bundle) return fitMap(reader, build, starts);
  const heads = starts.map(({ name, position }) => functionHeadAt(bundle, position, name));
  return countFit(build, true, heads);
}

/**
 * A map alone cannot tell a miss from a helper that the compiler added, so it may miss this share.
 */
const MAX_MISSES_WITHOUT_BUNDLE = 0.1;

/** One miss rules a bundle out, since an edit moves only the functions after it. */
export function isPoor({ hasBundle, fitting, misses }: BuildFit): boolean {
  return misses > (hasBundle ? 0 : MAX_MISSES_WITHOUT_BUNDLE * (fitting + misses));
}
