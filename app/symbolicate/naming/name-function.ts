import type { NameOrigin } from '../../api/report';
import type { Destination, MappingPath } from '../../artifacts/lookup/follow-chain';
import { placeInUnchangedLine } from '../../artifacts/lookup/unchanged-line';
import type { Reason } from '../../base/failure';
import { isOtherLanguage } from '../../base/languages';
import type { SourceParser } from '../../base/syntax/source-parser';
import type { RawFrame } from '../../reports/raw-trace';
import { bareName, type FunctionName, isRealName, named } from './function-name';
import { MINIFIED, nameFromBundle } from './name-from-bundle';
import { nameFromCallSite } from './name-from-call-site';
import { nameFromMetro, nameFromScopes } from './name-from-map';
import { nameFromSource } from './name-from-source';

interface FoundName extends FunctionName {
  readonly origin: NameOrigin;
  readonly isGuess: boolean;
}

export interface NamingResult {
  readonly found: FoundName | null;
  /** Why the name could not be read from the source. */
  readonly reasons: readonly Reason[];
  /** Another caller could give another name. */
  readonly dependsOnCaller?: boolean;
}

export interface FrameToName {
  readonly raw: RawFrame;
  readonly mappingPath: MappingPath;
  readonly place: Destination;
  readonly caller: MappingPath | null;
}

export const UNNAMED: NamingResult = { found: null, reasons: [] };

/** These rely on the generated code, where a minifier may have inlined the function. */
const GUESSED_ORIGINS: ReadonlySet<NameOrigin> = new Set(['bundle', 'call-site', 'trace']);

function withOrigin(origin: NameOrigin, found: FunctionName | null): FoundName | null {
  return (
    found && { name: found.name, label: found.label, origin, isGuess: GUESSED_ORIGINS.has(origin) }
  );
}

/** Tries the source before the map, since some tools write minified names into a map's scopes. */
export function nameFromOriginal(parser: SourceParser, place: Destination): NamingResult {
  const inSource = nameFromSource(parser, place);
  if (inSource.ok) return { found: withOrigin('source', inSource.value), reasons: [] };
  const found =
    withOrigin('metro', nameFromMetro(place)) ?? withOrigin('scopes', nameFromScopes(place));
  const needsNoReason = found?.origin === 'metro' || isOtherLanguage(place.source.displayName);
  return { found, reasons: needsNoReason ? [] : [inSource.error] };
}

function looksMangled({ origin, name }: FoundName, printed: string | null): boolean {
  return origin === 'scopes' && name !== null && name === printed && !isRealName(name);
}

/** Names a frame's function from the most reliable origin that has a name for it. */
export function nameFunction(
  parser: SourceParser,
  { raw, mappingPath, place, caller }: FrameToName,
): NamingResult {
  // The printed name of a frame in `eval` is that of a function in the evaluated code.
  const ownName = raw.isEval ? null : bareName(raw.function);
  const asPrinted = ownName !== null && isRealName(ownName) ? named(ownName) : null;
  // The mapping is inside an inlined callee and the call was not found, so only the printed name
  // can identify the caller.
  if (mappingPath.first.afterFunction === 'unplaced')
    return { found: withOrigin('trace', asPrinted), reasons: [] };

  const position = placeInUnchangedLine(mappingPath.last) ?? place.position;
  const { found: inOriginal, reasons } = nameFromOriginal(parser, { ...place, position });
  if (inOriginal)
    return {
      found: looksMangled(inOriginal, ownName) ? { ...inOriginal, isGuess: true } : inOriginal,
      reasons,
    };
  const inBundle = nameFromBundle(parser, mappingPath);
  if (inBundle?.name) return { found: withOrigin('bundle', inBundle), reasons };

  // Engines make up names for anonymous functions, so the printed name is ignored where the bundle
  // shows that the function is anonymous.
  const printed = inBundle === null || inBundle === MINIFIED ? ownName : null;
  const inTrace = printed === null ? null : asPrinted;
  const atCall = caller && !raw.isEval ? nameFromCallSite(caller, printed) : null;
  return {
    found:
      withOrigin('trace', inTrace) ??
      withOrigin('call-site', atCall) ??
      withOrigin('bundle', inBundle),
    reasons,
    dependsOnCaller: inTrace === null,
  };
}
