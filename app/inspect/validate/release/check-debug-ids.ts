import type { Build } from '../../../artifacts/builds/build';
import type { OpenBuilds } from '../../../artifacts/builds/open-builds';
import { groupBy } from '../../../base/support/collections';
import { type CheckedBuild, type DebugIds, type ReleaseFinding, warning } from './checked-build';

export function debugIdOf({ debugIds }: CheckedBuild): string | null {
  return debugIds?.ofMap ?? debugIds?.ofScript ?? null;
}

function describeMissing(ids: DebugIds, isExpected: boolean): string | null {
  const { ofMap, ofScript, isInComment } = ids;
  if (ofMap && ofScript === null)
    return `Its map has the debug ID ${ofMap}, and the script has none. A later step, such as a minifier, may have removed the comment.`;
  // An ID that is only in a snippet is normal: some services add it to the map as they upload it.
  if (!ofMap && isInComment)
    return `It has the debug ID ${ofScript}, and its map has none. The map may be from another build.`;
  if (ofMap || ofScript || !isExpected) return null;
  return 'It has no debug ID, so a report cannot prove that it came from this build. Have the bundler write one, or run "mapscope add-debug-id".';
}

/** Debug IDs are optional, so they are expected only in a release that has some, or on request. */
export function findMissingDebugIds(
  release: readonly CheckedBuild[],
  areRequired: boolean,
): ReleaseFinding[] {
  const isExpected = areRequired || release.some(debugIdOf);
  return release.flatMap(({ build, debugIds }) => {
    const text = debugIds && describeMissing(debugIds, isExpected);
    return text ? [[build, warning('debug-id-missing', text)] as const] : [];
  });
}

/** What a lookup in the build depends on. It leaves out paths, which differ between copies. */
function contentOf(openBuilds: OpenBuilds, build: Build): string {
  const stage = openBuilds.stageOf(build);
  const sections = stage.ok ? stage.value.map.sections : [];
  return JSON.stringify(
    sections.map(({ offset, json, sources }) => [
      offset,
      json.get('mappings')?.parse(),
      sources.map((source) => source.embeddedText()),
    ]),
  );
}

/** Bundlers derive an ID from the code, so copies of one chunk rightly share it. */
export function findRepeatedDebugIds(
  openBuilds: OpenBuilds,
  checked: readonly CheckedBuild[],
): ReleaseFinding[] {
  return [...groupBy(checked, debugIdOf)].flatMap(([id, [first, ...others]]) => {
    if (id === null || others.length === 0) return [];
    const content = contentOf(openBuilds, first.build);
    const text = `Its debug ID, ${id}, is also that of ${openBuilds.nameOf(first.build)}, which has other code. A report with this ID may be looked up in the wrong map.`;
    return others
      .filter(({ build }) => contentOf(openBuilds, build) !== content)
      .map(({ build }) => [build, warning('debug-id-repeated', text)] as const);
  });
}
