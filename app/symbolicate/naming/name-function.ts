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

export interface Naming {
  readonly found: FoundName | null;
  /** Why the source could not say. */
  readonly reasons: readonly Reason[];
}

export interface FrameToName {
  readonly raw: RawFrame;
  readonly route: MappingPath;
  readonly place: Destination;
  readonly caller: MappingPath | null;
}

export const UNNAMED: Naming = { found: null, reasons: [] };

/** The last three see only the generated code, where a minifier may have inlined the function. */
const GUESSES: ReadonlySet<NameOrigin> = new Set(['bundle', 'call-site', 'trace']);

function from(origin: NameOrigin, found: FunctionName | null): FoundName | null {
  return found && { name: found.name, label: found.label, origin, isGuess: GUESSES.has(origin) };
}

/** The source comes first, since some tools write mangled names into a map's scopes. */
export function nameFromOriginal(parser: SourceParser, place: Destination): Naming {
  const inSource = nameFromSource(parser, place);
  if (inSource.ok) return { found: from('source', inSource.value), reasons: [] };
  const found = from('metro', nameFromMetro(place)) ?? from('scopes', nameFromScopes(place));
  const needsNoRemark = found?.origin === 'metro' || isOtherLanguage(place.source.displayName);
  return { found, reasons: needsNoRemark ? [] : [inSource.error] };
}

function looksMangled({ origin, name }: FoundName, printed: string | null): boolean {
  return origin === 'scopes' && name !== null && name === printed && !isRealName(name);
}

/** Asks each witness in turn, the surest first. */
export function nameFunction(
  parser: SourceParser,
  { raw, route, place, caller }: FrameToName,
): Naming {
  // The printed name of a frame in `eval` is that of a function in the evaluated code.
  const ownName = raw.isEval ? null : bareName(raw.function);
  const asPrinted = ownName !== null && isRealName(ownName) ? named(ownName) : null;
  // The place is in the function that was called, so only the engine knows which one called it.
  if (route.first.afterFunction === 'unplaced')
    return { found: from('trace', asPrinted), reasons: [] };

  const position = placeInUnchangedLine(route.last) ?? place.position;
  const { found: sure, reasons } = nameFromOriginal(parser, { ...place, position });
  if (sure)
    return { found: looksMangled(sure, ownName) ? { ...sure, isGuess: true } : sure, reasons };
  const inBundle = nameFromBundle(parser, route);
  if (inBundle?.name) return { found: from('bundle', inBundle), reasons };

  // Engines make up names for anonymous functions, so the bundle's word on that stands.
  const printed = inBundle === null || inBundle === MINIFIED ? ownName : null;
  const inTrace = printed === null ? null : asPrinted;
  const atCall = caller && !raw.isEval ? nameFromCallSite(caller, printed) : null;
  return {
    found: from('trace', inTrace) ?? from('call-site', atCall) ?? from('bundle', inBundle),
    reasons,
  };
}
