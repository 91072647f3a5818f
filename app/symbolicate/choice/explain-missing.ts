import { basename } from 'pathe';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { pagePaths } from '../../artifacts/builds/unindexed-builds';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import type { Reason } from '../../base/failure';
import { highestScoring } from '../../base/support/search';
import { fileNameOf, pathOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import { buildsOfSameName, fileNameOfBuild, UNNAMED_WASM } from './candidates';

/** A less similar name is not suggested. */
const MIN_SIMILARITY = 0.3;
const MAX_PLACES_NAMED = 3;

function letterPairs(fileName: string): Set<string> {
  // `App.min.js` becomes `^app$`, so that the first and last letters each make a pair.
  const stem = `^${fileName.toLowerCase().replace(/(?:\.min)?\.\w+$/, '')}$`;
  return new Set(Array.from({ length: stem.length - 1 }, (_, at) => stem.slice(at, at + 2)));
}

/** Dice's coefficient over pairs of letters, from 0 to 1. */
function similarity(wanted: Set<string>, build: Build): number {
  const pairs = letterPairs(fileNameOfBuild(build));
  return (2 * [...pairs].filter((pair) => wanted.has(pair)).length) / (pairs.size + wanted.size);
}

function describeClosest(openBuilds: OpenBuilds, wantedFile: WantedFile): string {
  const [sameName] = buildsOfSameName(openBuilds, wantedFile);
  if (sameName) {
    const difference =
      wantedFile.debugId && sameName.debugId
        ? `its debug ID is ${sameName.debugId}`
        : 'its path is that of another file';
    return `${openBuilds.nameOf(sameName)} has that name, but ${difference}.`;
  }
  const wanted = letterPairs(fileNameOf(wantedFile.url ?? ''));
  const [build] = highestScoring(openBuilds.catalog.local.builds, (each) =>
    similarity(wanted, each),
  );
  if (!build || similarity(wanted, build) < MIN_SIMILARITY)
    return 'No file there has a similar name.';
  return `The nearest name is ${openBuilds.nameOf(build)}.`;
}

function nextStep(openBuilds: OpenBuilds, wantedFile: WantedFile): string {
  const url = wantedFile.url ?? '';
  if (wantedFile.debugId && buildsOfSameName(openBuilds, wantedFile).length > 0)
    return 'Open the release that crashed, or name a symbol server that has it.';
  if (pathOf(url).includes('node_modules/'))
    return 'Open the project with its packages installed, at the versions that crashed.';
  if (pagePaths(url).length > 0)
    return 'This is a script inside a page. Open the HTML as it was served, with the bundle that was inlined in it and its map.';
  if (UNNAMED_WASM.test(url)) return 'Add the .wasm file and its map.';
  return 'Add the file or its map.';
}

/** Says what was looked for, where, and what the closest match was. */
function explainLocally(openBuilds: OpenBuilds, wantedFile: WantedFile): Reason {
  if (wantedFile.url === '<anonymous>') {
    const text =
      'This code was run from a string, as by eval, so there is no file to look for. End the string with a //# sourceURL= comment to give its frames a name.';
    return { code: 'no-build', text };
  }
  const name = wantedFile.url === null ? null : fileNameOf(wantedFile.url) || wantedFile.url;
  const wanted = [
    wantedFile.debugId && `debug ID ${wantedFile.debugId}`,
    name && `a bundle or map named ${name}`,
  ];
  const what =
    wanted.filter(Boolean).join(' and for ') || 'a single build to use (the frame names no file)';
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
    text: `Looked for ${what} in ${where}. ${describeClosest(openBuilds, wantedFile)} ${nextStep(openBuilds, wantedFile)}`,
  };
}

/** Adds the reason that fetching failed. It comes first, since the user asked for the fetch. */
export function withFetchFailure(
  openBuilds: OpenBuilds,
  wantedFile: WantedFile,
  local: Reason,
): Reason {
  const failure = openBuilds.fetcher?.explain(openBuilds.catalog, wantedFile);
  if (!failure) return local;
  return openBuilds.roots.size === 0
    ? failure
    : { ...failure, text: `${failure.text} ${local.text}` };
}

export function explainMissing(openBuilds: OpenBuilds, wantedFile: WantedFile): Reason {
  return withFetchFailure(openBuilds, wantedFile, explainLocally(openBuilds, wantedFile));
}
