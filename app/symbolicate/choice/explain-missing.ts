import { basename } from 'pathe';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { pagePaths } from '../../artifacts/builds/unindexed-builds';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import type { Reason } from '../../base/failure';
import { highest } from '../../base/support/search';
import { fileNameOf, pathOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import { buildsOfSameName, fileNameOfBuild, UNNAMED_WASM } from './candidates';

const MIN_LIKENESS = 0.3;
const MAX_PLACES_NAMED = 3;

function letterPairs(fileName: string): Set<string> {
  const stem = `^${fileName.toLowerCase().replace(/(?:\.min)?\.\w+$/, '')}$`;
  return new Set(Array.from({ length: stem.length - 1 }, (_, at) => stem.slice(at, at + 2)));
}

/** Dice's coefficient over pairs of letters, from 0 to 1. */
function likeness(wanted: Set<string>, build: Build): number {
  const pairs = letterPairs(fileNameOfBuild(build));
  return (2 * [...pairs].filter((pair) => wanted.has(pair)).length) / (pairs.size + wanted.size);
}

function nearest(openBuilds: OpenBuilds, sought: WantedFile): string {
  const [namesake] = buildsOfSameName(openBuilds, sought);
  if (namesake) {
    const but =
      sought.debugId && namesake.debugId
        ? `its debug ID is ${namesake.debugId}`
        : 'its path is that of another file';
    return `${openBuilds.nameOf(namesake)} has that name, but ${but}.`;
  }
  const wanted = letterPairs(fileNameOf(sought.url ?? ''));
  const [build] = highest(openBuilds.catalog.local.builds, (each) => likeness(wanted, each));
  if (!build || likeness(wanted, build) < MIN_LIKENESS) return 'No name there comes near.';
  return `The nearest name is ${openBuilds.nameOf(build)}.`;
}

function nextStep(openBuilds: OpenBuilds, sought: WantedFile): string {
  const url = sought.url ?? '';
  if (sought.debugId && buildsOfSameName(openBuilds, sought).length > 0)
    return 'Open the release that crashed, or name a symbol server that has it.';
  if (pathOf(url).includes('node_modules/'))
    return 'Open the project with its packages installed, at the versions that crashed.';
  if (pagePaths(url).length > 0)
    return 'This is a script inside a page. Open the HTML as it was served, with the bundle that was inlined in it and its map.';
  if (UNNAMED_WASM.test(url)) return 'Add the .wasm file and its map.';
  return 'Add the file or its map.';
}

/** What was looked for, where, and what came nearest. */
function explainLocally(openBuilds: OpenBuilds, sought: WantedFile): Reason {
  if (sought.url === '<anonymous>') {
    const text =
      'This code was run from a string, as by eval, so there is no file to look for. End the string with a //# sourceURL= comment to give its frames a name.';
    return { code: 'no-build', text };
  }
  const name = sought.url === null ? null : fileNameOf(sought.url) || sought.url;
  const wanted = [
    sought.debugId && `debug ID ${sought.debugId}`,
    name && `a bundle or map named ${name}`,
  ];
  const what =
    wanted.filter(Boolean).join(' and for ') ||
    'a build that could be the only one meant, as the frame names no file';
  const roots = [...openBuilds.roots.keys()].map((root) => basename(root));
  if (roots.length === 0) {
    return {
      code: 'no-build',
      text: `Looked for ${what}, but nothing is open. Open the build that crashed.`,
    };
  }
  const places =
    roots.length > MAX_PLACES_NAMED ? plural(roots.length, 'opened path') : roots.join(', ');
  const where = `${places} (${plural(openBuilds.catalog.local.builds.length, 'build')})`;
  return {
    code: 'no-build',
    text: `Looked for ${what} in ${where}. ${nearest(openBuilds, sought)} ${nextStep(openBuilds, sought)}`,
  };
}

/** Why fetching did not help comes first, since the person asked for it. */
export function withFetchFailure(
  openBuilds: OpenBuilds,
  sought: WantedFile,
  local: Reason,
): Reason {
  const failure = openBuilds.fetcher?.explain(openBuilds.catalog, sought);
  if (!failure) return local;
  return openBuilds.roots.size === 0
    ? failure
    : { ...failure, text: `${failure.text} ${local.text}` };
}

export function explainMissing(openBuilds: OpenBuilds, sought: WantedFile): Reason {
  return withFetchFailure(openBuilds, sought, explainLocally(openBuilds, sought));
}
