import { basename } from 'pathe';
import { addOffset, type Position, type Span, START } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import type { MapSection } from '../../maps/map-section';
import type { GeneratedRange, OriginalScope } from '../../maps/scopes/scope-tree';
import { encodeSigned, encodeUnsigned } from '../../maps/segments/vlq';
import { type MapJson, stringify } from '../map-json';
import type { Losses } from '../outcome';
import { isBefore } from './output-mappings';
import type { PlacedSection } from './part';
import { type IndexOfName, RangeWriter, ScopeWriter } from './scope-writers';
import { type SourceTable, scopesOfSource } from './source-table';

type Trees = ReadonlyArray<readonly OriginalScope[]>;

/** An item whose tag is not `A` to `I` is a vendor extension. Matched against the field's JSON. */
const VENDOR_ITEM = /[",][J-Za-z/]/;

/** Whether the spans are in order and properly nested. The encoding cannot express any others. */
function isOrdered<Node extends Span & { children: Node[] }>(
  nodes: readonly Node[],
  from: Position,
  to: Position | null,
): boolean {
  return nodes.every(
    ({ start, end, children }, index) =>
      !isBefore(start, nodes[index - 1]?.end ?? from) &&
      !isBefore(end, start) &&
      !(to && isBefore(to, end)) &&
      isOrdered(children, start, end),
  );
}

function moveRange(range: GeneratedRange, at: PlacedSection, sources: SourceTable): GeneratedRange {
  const { callSite } = range;
  const source = callSite && sources.indexOf(at.section.sources[callSite.source]);
  const place = (position: Position): Position => {
    const global = addOffset(position, at.start);
    return at.end && isBefore(at.end, global) ? at.end : global;
  };
  return {
    ...range,
    start: place(range.start),
    end: place(range.end),
    callSite: callSite && typeof source === 'number' ? { ...callSite, source } : null,
    bindings: range.bindings.map((list) => list.map((one) => ({ ...one, from: place(one.from) }))),
    children: range.children.map((child) => moveRange(child, at, sources)),
  };
}

function writeSingleString(
  trees: Trees,
  ranges: GeneratedRange[],
  indexOfName: IndexOfName,
): MapJson {
  const scopes = new ScopeWriter(indexOfName);
  for (const [root] of trees) {
    scopes.position = START;
    if (root) scopes.write(root);
    else scopes.items.push('A');
  }
  let last = 0;
  const writer = new RangeWriter(indexOfName, (scope) => {
    const previous = last;
    last = scopes.ordinals.get(scope) ?? 0;
    return encodeSigned(last - previous);
  });
  for (const range of ranges) writer.write(range);
  return { scopes: [...scopes.items, ...writer.items].join() };
}

function writeSplitForm(trees: Trees, ranges: GeneratedRange[], indexOfName: IndexOfName): MapJson {
  const locations = new Map<OriginalScope, { source: number; ordinal: number }>();
  const scopes = trees.map((roots, source) => {
    const writer = new ScopeWriter(indexOfName);
    for (const root of roots) writer.write(root);
    for (const [scope, ordinal] of writer.ordinals) locations.set(scope, { source, ordinal });
    return writer.items.join() || null;
  });
  let last = { source: 0, ordinal: 0 };
  const writer = new RangeWriter(indexOfName, (scope) => {
    const previous = last;
    last = locations.get(scope) ?? last;
    const step = last.source - previous.source;
    const ordinal =
      step === 0 ? encodeSigned(last.ordinal - previous.ordinal) : encodeUnsigned(last.ordinal);
    return encodeSigned(step) + ordinal;
  });
  for (const range of ranges) writer.write(range);
  return { scopes, ranges: writer.items.join() };
}

/** Why a section's scopes cannot be kept, or null if they can. */
function whyScopesAreDropped({ section }: PlacedSection, sources: SourceTable): string | null {
  const scopes = section.scopes();
  if (!scopes.ok) return `they are malformed. ${scopes.error.text}`;
  const { original = [], ranges = [] } = scopes.value ?? {};
  if (section.sources.some((source) => sources.indexOf(source) === undefined))
    return 'they describe an intermediate file of the chain.';
  if (original.slice(section.sources.length).some((roots) => roots.length > 0))
    return 'they describe more sources than the map has.';
  const isWritable =
    isOrdered(ranges, START, null) && original.every((roots) => isOrdered(roots, START, null));
  return isWritable ? null : 'they overlap or are out of order.';
}

function hasVendorItems({ json }: MapSection): boolean {
  return ['scopes', 'ranges'].some((field) =>
    VENDOR_ITEM.test(stringify(json.get(field)?.parse() ?? '')),
  );
}

export function hasScopes(section: MapSection): boolean {
  const scopes = section.scopes();
  return !scopes.ok || scopes.value !== null;
}

/**
 * Merges the scopes of all sections, in the form (one string or split) of the input. Appends to
 * `names`.
 */
export function carryScopes(
  sections: readonly PlacedSection[],
  sources: SourceTable,
  names: string[],
  losses: Losses,
): MapJson {
  const kept = new Set<MapSection>();
  const ranges = sections.flatMap((placed) => {
    const { section, stage } = placed;
    const scopes = section.scopes();
    if (!hasScopes(section)) return [];
    const why = whyScopesAreDropped(placed, sources);
    if (why) losses.add('scopes', `The scopes of ${basename(stage.mapPath)} are left out: ${why}`);
    if (why || !scopes.ok || !scopes.value) return [];
    if (hasVendorItems(section)) {
      const text = `Vendor extensions in the scopes of ${basename(stage.mapPath)} are left out.`;
      losses.add('scopes', text);
    }
    kept.add(section);
    return scopes.value.ranges.map((range) => moveRange(range, placed, sources));
  });
  if (kept.size === 0) return {};

  const indices = new Map(names.map((name, index) => [name, index]));
  const indexOfName = (name: string): number =>
    getOrCompute(indices, name, () => names.push(name) - 1);
  const trees = sources.entries.map(({ source }) =>
    kept.has(source.section) ? scopesOfSource(source) : [],
  );
  const isSplit =
    trees.some((roots) => roots.length > 1) ||
    [...kept].some(({ json }) => json.get('scopes')?.kind === 'array');
  return (isSplit ? writeSplitForm : writeSingleString)(trees, ranges, indexOfName);
}
