import type { NameOrigin } from '../api/report';
import type { Reason } from '../failure';
import type { Destination } from '../lookup/follow-chain';
import type { FunctionName } from './function-name';
import { nameFromMetro, nameFromScopes } from './name-from-map';
import { nameFromSource } from './name-from-source';
import type { SourceParser } from './source-parser';

export interface Naming {
  readonly found: (FunctionName & { readonly origin: NameOrigin }) | null;
  /** Why the source could not say. */
  readonly reasons: readonly Reason[];
}

/** The source comes first, since some tools write mangled names into a map's scopes. */
export function nameFunction(parser: SourceParser, place: Destination): Naming {
  const fromSource = nameFromSource(parser, place);
  if (fromSource.ok) return { found: { ...fromSource.value, origin: 'source' }, reasons: [] };
  const fromMetro = nameFromMetro(place);
  if (fromMetro) return { found: { ...fromMetro, origin: 'metro' }, reasons: [] };
  const fromScopes = nameFromScopes(place);
  return { found: fromScopes && { ...fromScopes, origin: 'scopes' }, reasons: [fromSource.error] };
}
