import { basename } from 'pathe';
import type { Reason } from '../../base/failure';
import { plural } from '../../base/wording/quantities';
import { highest } from '../../base/support/search';
import { fileNameOf, pathOf } from '../../base/text/paths';
import type { Workspace } from '../../artifacts/workspace/workspace';
import type { Build } from '../../artifacts/builds/build';
import { pagePaths } from '../../artifacts/builds/unindexed-builds';
import { fileNameOfBuild, namesakes, type Sought, UNNAMED_WASM } from './candidates';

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

function nearest(workspace: Workspace, sought: Sought): string {
  const [namesake] = namesakes(workspace, sought);
  if (namesake) {
    const but =
      sought.debugId && namesake.debugId
        ? `its debug ID is ${namesake.debugId}`
        : 'its path is that of another file';
    return `${workspace.nameOf(namesake)} has that name, but ${but}.`;
  }
  const wanted = letterPairs(fileNameOf(sought.url ?? ''));
  const [build] = highest(workspace.catalog.local.builds, (each) => likeness(wanted, each));
  if (!build || likeness(wanted, build) < MIN_LIKENESS) return 'No name there comes near.';
  return `The nearest name is ${workspace.nameOf(build)}.`;
}

function nextStep(workspace: Workspace, sought: Sought): string {
  const url = sought.url ?? '';
  if (sought.debugId && namesakes(workspace, sought).length > 0)
    return 'Open the release that crashed, or name a symbol server that has it.';
  if (pathOf(url).includes('node_modules/'))
    return 'Open the project with its packages installed, at the versions that crashed.';
  if (pagePaths(url).length > 0)
    return 'This is a script inside a page. Open the HTML as it was served, with the bundle that was inlined in it and its map.';
  if (UNNAMED_WASM.test(url)) return 'Add the .wasm file and its map.';
  return 'Add the file or its map.';
}

/** What was looked for, where, and what came nearest. */
function explainLocally(workspace: Workspace, sought: Sought): Reason {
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
  const roots = [...workspace.roots.keys()].map((root) => basename(root));
  if (roots.length === 0) {
    return {
      code: 'no-build',
      text: `Looked for ${what}, but nothing is open. Open the build that crashed.`,
    };
  }
  const places =
    roots.length > MAX_PLACES_NAMED ? plural(roots.length, 'opened path') : roots.join(', ');
  const where = `${places} (${plural(workspace.catalog.local.builds.length, 'build')})`;
  return {
    code: 'no-build',
    text: `Looked for ${what} in ${where}. ${nearest(workspace, sought)} ${nextStep(workspace, sought)}`,
  };
}

/** Why fetching did not help comes first, since the person asked for it. */
export function withFetchFailure(workspace: Workspace, sought: Sought, local: Reason): Reason {
  const failure = workspace.remote.fetcher?.explain(workspace, sought);
  if (!failure) return local;
  return workspace.roots.size === 0
    ? failure
    : { ...failure, text: `${failure.text} ${local.text}` };
}

export function explainMissing(workspace: Workspace, sought: Sought): Reason {
  return withFetchFailure(workspace, sought, explainLocally(workspace, sought));
}
