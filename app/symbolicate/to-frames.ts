import type { Frame } from '../api/report';
import type { Build } from '../artifacts/builds/build';
import type { Destination } from '../artifacts/lookup/follow-chain';
import { functionOrigin, inlinedCallers } from '../artifacts/lookup/scopes';
import type { SourceParser } from '../base/syntax/source-parser';
import { isRuntimeFrame } from '../reports/frame-position';
import type { RawFrame } from '../reports/raw-trace';
import { toOriginal } from './answer';
import { isExtensionUrl } from './explain/browser-extension';
import type { ExpandedFrame } from './fold-frames';
import { isPooled } from './frame-pool';
import type { LocatedFrame } from './locate-frame';
import { type NamingResult, nameFromOriginal, nameFunction, UNNAMED } from './naming/name-function';

const PACKAGE_URL = /(?:^|[/\\])node_modules[/\\]/;
const ADDED_BY_BUILD = new Set(['null-mapping', 'no-mapping']);

/**
 * Whether a build is an installed dependency. It is not if the user opened a path inside
 * `node_modules`, as for an app that is itself installed.
 */
function isInstalled({ id, root }: Build): boolean {
  return id.includes('/node_modules/') && !root.includes('/node_modules/');
}

/** Whether a frame is known, with no map, to be in the runtime, a package or an extension. */
export function isLibraryAsPrinted(raw: RawFrame): boolean {
  return isRuntimeFrame(raw) || PACKAGE_URL.test(raw.file ?? '') || isExtensionUrl(raw.file);
}

function isLibrary(
  { raw, build, mappingPath, verdict, isBuildInDoubt }: LocatedFrame,
  place: Destination | null,
): boolean {
  // A package's map has paths relative to the package, so its sources do not look like library
  // code.
  if (build && isInstalled(build)) return true;
  if (place) return place.source.isLibrary;
  if (mappingPath) return !isBuildInDoubt && ADDED_BY_BUILD.has(mappingPath.last.landing);
  return verdict.match === 'unmapped' || isLibraryAsPrinted(raw);
}

export function toFrame(
  located: LocatedFrame,
  place: Destination | null,
  { found, reasons }: NamingResult,
  isInlined: boolean,
): Frame {
  const { raw, build, mappingPath, bundlePosition, verdict } = located;
  const position = mappingPath?.first.position ?? bundlePosition;
  return {
    original: place && toOriginal(place),
    match: verdict.match,
    reasons: [...verdict.reasons, ...reasons],
    raw,
    generated: build && position ? { build: build.id, position } : null,
    function: found?.name ?? null,
    nameOrigin: found?.origin ?? null,
    isNameGuessed: found?.isGuess ?? false,
    label: found?.label ?? raw.function ?? '(anonymous)',
    isLibrary: isLibrary(located, place),
    isInlined,
    folded: [],
  };
}

function nameAndExpand(
  parser: SourceParser,
  located: LocatedFrame,
  caller: LocatedFrame | undefined,
): ExpandedFrame & { readonly isSameForAnyCaller: boolean } {
  const { mappingPath, raw, isBuildInDoubt } = located;
  // No frame is dropped on the basis of a map that may be the wrong one.
  const origin = mappingPath && !isBuildInDoubt ? functionOrigin(mappingPath) : 'written';
  if (!mappingPath?.destination)
    return { frames: [toFrame(located, null, UNNAMED, false)], origin, isSameForAnyCaller: true };

  const callers = inlinedCallers(mappingPath);
  const naming = nameFunction(parser, {
    raw,
    mappingPath,
    place: mappingPath.destination,
    caller: caller?.mappingPath ?? null,
  });
  const frames = [
    toFrame(located, mappingPath.destination, naming, callers.length > 0),
    ...callers.map((place, index) =>
      toFrame(located, place, nameFromOriginal(parser, place), index < callers.length - 1),
    ),
  ];
  return { frames, origin, isSameForAnyCaller: !naming.dependsOnCaller };
}

/** In a log, a frame is the same `LocatedFrame` each time. */
const cachedExpansions = new WeakMap<LocatedFrame, ExpandedFrame>();

/** Names a located frame, and adds the callers that the compiler inlined around it. */
export function expandFrame(
  parser: SourceParser,
  located: LocatedFrame,
  caller: LocatedFrame | undefined,
): ExpandedFrame {
  const cached = cachedExpansions.get(located);
  if (cached) return cached;
  const expanded = nameAndExpand(parser, located, caller);
  if (expanded.isSameForAnyCaller && isPooled(located.raw)) cachedExpansions.set(located, expanded);
  return expanded;
}
