import { START } from '../../base/position';
import type { JsonValue } from '../json/json-value';
import { VlqReader } from '../segments/vlq';
import { readDraftScopes } from './draft-scopes';
import { forEachItem, type GeneratedRange, type OriginalScope, type Scopes } from './scope-tree';
import { RangeReader } from './tagged-ranges';
import { ScopeReader } from './tagged-scopes';

type Names = readonly unknown[];

/** Each item starts with a tag letter. Unknown tags, including vendor extensions, are ignored. */
function forEachTaggedItem(text: string, read: (tag: string, item: VlqReader) => void): void {
  forEachItem(text, (item) => read(item.charAt(0), new VlqReader(item, 1)));
}

/** Reads the form where `scopes` is one string: a scope tree for each source, then the ranges. */
function readSingleString(text: string, names: Names): Scopes {
  const scopes = new ScopeReader(names);
  const original: OriginalScope[][] = [];
  let definition = 0;
  const ranges = new RangeReader(names, (item) => {
    definition += item.signed();
    return scopes.all[definition];
  });

  forEachTaggedItem(text, (tag, item) => {
    // Older writers left an empty item for a source with no scopes.
    if (tag === 'A' || tag === '') original.push([]);
    scopes.read(tag, item);
    ranges.read(tag, item);
    if (tag === 'C' && scopes.tree.isAtTop) {
      original.push(scopes.tree.roots.slice(-1));
      scopes.position = START;
    }
  });
  scopes.tree.finish();
  return { original, ranges: ranges.tree.finish() };
}

function readSplitRanges(
  text: string,
  sources: readonly ScopeReader[],
  names: Names,
): GeneratedRange[] {
  let source = 0;
  let scope = 0;
  const ranges = new RangeReader(names, (item) => {
    const sourceStep = item.signed();
    source += sourceStep;
    scope = sourceStep === 0 ? scope + item.signed() : item.unsigned();
    return sources[source]?.all[scope];
  });
  forEachTaggedItem(text, (tag, item) => ranges.read(tag, item));
  return ranges.tree.finish();
}

/** Reads the form where `scopes` has a string for each source, and `ranges` is a separate field. */
function readSplitForm(
  scopeTexts: readonly string[],
  rangeTexts: readonly string[],
  names: Names,
): Scopes {
  const sources = scopeTexts.map((text) => {
    const scopes = new ScopeReader(names);
    forEachTaggedItem(text, (tag, item) => scopes.read(tag, item));
    return scopes;
  });
  return {
    original: sources.map(({ tree }) => tree.finish()),
    ranges: rangeTexts.flatMap((text) => readSplitRanges(text, sources, names)),
  };
}

function strings(field: JsonValue | undefined): string[] {
  const values = field?.kind === 'array' ? field.asArray() : [field?.asString()];
  return values.map((value) => (typeof value === 'string' ? value : ''));
}

/** Null for a map with no scopes. Throws a `Failure` for malformed ones. */
export function readScopes(json: JsonValue, names: () => Names): Scopes | null {
  const scopes = json.get('scopes');
  const draft = json.get('originalScopes');
  if (scopes?.kind === 'string') return readSingleString(scopes.asString() ?? '', names());
  if (scopes?.kind === 'array')
    return readSplitForm(strings(scopes), strings(json.get('ranges')), names());
  if (draft?.kind !== 'array') return null;
  return readDraftScopes(strings(draft), json.get('generatedRanges')?.asString() ?? '', names());
}
