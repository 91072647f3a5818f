import type { Frame } from '../api/report';
import type { Build } from '../artifacts/builds/build';
import type { Destination } from '../artifacts/lookup/follow-chain';
import { functionOrigin, inlinedCallers } from '../artifacts/lookup/scopes';
import type { SourceParser } from '../base/syntax/source-parser';
import { toOriginal } from './answer';
import type { Expansion } from './fold-frames';
import type { LocatedFrame } from './locate-frame';
import { type Naming, nameFromOriginal, nameFunction, UNNAMED } from './naming/name-function';

const FOREIGN_URL = /(?:^|[/\\])node_modules[/\\]|^[\w-]+-extension:/;
const ADDED_BY_BUILD = new Set(['null-mapping', 'no-mapping']);

/** Not so where the person opened it there, as with an app that is itself installed. */
function isInstalled({ id, root }: Build): boolean {
  return id.includes('/node_modules/') && !root.includes('/node_modules/');
}

function isLibrary(
  { raw, build, route, verdict, isBuildInDoubt }: LocatedFrame,
  place: Destination | null,
): boolean {
  // An installed package's map names its sources from the package's own folder.
  if (build && isInstalled(build)) return true;
  if (place) return place.source.isLibrary;
  if (route) return !isBuildInDoubt && ADDED_BY_BUILD.has(route.last.landing);
  return verdict.match === 'unmapped' || FOREIGN_URL.test(raw.file ?? '');
}

export function toFrame(
  located: LocatedFrame,
  place: Destination | null,
  { found, reasons }: Naming,
  isInlined: boolean,
): Frame {
  const { raw, build, route, verdict } = located;
  return {
    original: place && toOriginal(place),
    match: verdict.match,
    reasons: [...verdict.reasons, ...reasons],
    raw,
    generated: build !== null && route ? { build: build.id, position: route.first.position } : null,
    function: found?.name ?? null,
    nameOrigin: found?.origin ?? null,
    isNameGuessed: found?.isGuess ?? false,
    label: found?.label ?? raw.function ?? '(anonymous)',
    isLibrary: isLibrary(located, place),
    isInlined,
    folded: [],
  };
}

/** Names a located frame, and adds the callers that the compiler inlined around it. */
export function toExpansion(
  parser: SourceParser,
  located: LocatedFrame,
  caller: LocatedFrame | undefined,
): Expansion {
  const { route, raw, isBuildInDoubt } = located;
  // Nothing is dropped on the word of a map that may be the wrong one.
  const origin = route && !isBuildInDoubt ? functionOrigin(route) : 'written';
  if (!route?.destination) return { frames: [toFrame(located, null, UNNAMED, false)], origin };

  const callers = inlinedCallers(route);
  const naming = nameFunction(parser, {
    raw,
    route,
    place: route.destination,
    caller: caller?.route ?? null,
  });
  const frames = [
    toFrame(located, route.destination, naming, callers.length > 0),
    ...callers.map((place, index) =>
      toFrame(located, place, nameFromOriginal(parser, place), index < callers.length - 1),
    ),
  ];
  return { frames, origin };
}
