import type { Build } from '../artifacts/builds/build';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import { comparePositions } from '../base/position';
import { groupBy } from '../base/support/collections';
import type { Steps } from '../base/support/steps';
import { type NamedScript, nameScript } from './name-script';
import type { NamedFunction } from './original-function';
import { rankBuilds } from './rank-builds';
import { keyOf, type RecordedFunction, type Recording } from './recording';

/** What the open builds say about a recording. */
export interface NamedProfile {
  readonly scripts: ReadonlyMap<string, NamedScript>;
  /** By `keyOf` the recorded function. */
  readonly functions: ReadonlyMap<string, NamedFunction>;
}

/** The code of Node and of the browser's own pages, and WebAssembly, whose positions are byte offsets. */
const NOT_A_BUNDLE = /^(?:node|chrome|chrome-untrusted|devtools|wasm):|\.wasm(?:[?#]|$)/;

/** Whether the URL is of a script that may have a map. */
export function isScriptUrl(url: string): boolean {
  return url !== '' && !NOT_A_BUNDLE.test(url);
}

function isInScript<T extends RecordedFunction>(
  recorded: T,
): recorded is T & { readonly position: NonNullable<T['position']> } {
  return recorded.position !== null && isScriptUrl(recorded.url);
}

/** Chooses a build for each script and names its functions. `forced` are the user's choices. */
export function* nameProfile(
  openBuilds: OpenBuilds,
  recording: Recording,
  forced: readonly Build[],
): Steps<NamedProfile> {
  const byUrl = groupBy(recording.functions.filter(isInScript), ({ url }) => url);
  // In the order of the bundle, so that each source is parsed once.
  const recorded = [...byUrl].map(([url, starts]) => ({
    url,
    starts: starts.sort((a, b) => comparePositions(a.position, b.position)),
  }));

  const scripts = new Map<string, NamedScript>();
  const functions = new Map<string, NamedFunction>();
  for (const ranked of rankBuilds(openBuilds, recorded, forced)) {
    yield;
    const named = nameScript(openBuilds, ranked);
    scripts.set(ranked.url, named);
    for (const [at, start] of ranked.starts.entries()) {
      const found = named.functions[at];
      if (found) functions.set(keyOf({ ...start, url: ranked.url }), found);
    }
  }
  return { scripts, functions };
}
