import type { MapOutline, ScopeRow, ScopeRows, SectionRow } from '../../api/outline';
import type { Stage } from '../../artifacts/lookup/stage';
import { LIMITS } from '../../base/limits';
import { formatPosition } from '../../base/position';
import { lastPart } from '../../base/text/paths';
import { formatCount } from '../../base/wording/quantities';
import type { MapSection } from '../../maps/map-section';
import type { GeneratedRange, Scopes } from '../../maps/scopes/scope-tree';

const SCOPE_FIELDS = ['scopes', 'originalScopes', 'generatedRanges'];
const MAX_VARIABLES = 24;

function sectionRow(section: MapSection): SectionRow {
  const { offset, json, sources, failure } = section;
  return {
    offset,
    name: json.get('file')?.asString() ?? sources[0]?.displayName ?? null,
    sources: sources.length,
    segments: section.segments().count,
    failure: failure?.text ?? null,
  };
}

export function mapOutline({ map, addressing }: Stage): MapOutline {
  const isPlain = map.sections.every(({ json }) => json === map.json);
  return {
    addressing,
    sections: isPlain ? [] : map.sections.map(sectionRow),
    hasScopes: map.sections.some(({ json }) => SCOPE_FIELDS.some((field) => json.get(field))),
  };
}

/**
 * Visits parents before children. It does not recurse, because deeply nested scopes would overflow
 * the stack.
 */
function* flatten<Node extends { readonly children: readonly Node[] }>(
  roots: readonly Node[],
): Generator<[node: Node, depth: number]> {
  const levels = [roots.values()];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const node = level.next().value;
    if (node) yield [node, levels.length - 1];
    if (node) levels.push(node.children.values());
    else levels.pop();
  }
}

function formatList(items: readonly string[]): string {
  return items.slice(0, MAX_VARIABLES).join(', ') + (items.length > MAX_VARIABLES ? ', …' : '');
}

function* originalRows(stage: Stage, section: MapSection, scopes: Scopes): Generator<ScopeRow> {
  for (const [index, source] of section.sources.entries()) {
    const name = lastPart(source.displayName);
    for (const [scope, depth] of flatten(scopes.original[index] ?? [])) {
      yield {
        depth,
        label: scope.name ?? (depth === 0 ? name : '(unnamed)'),
        detail: scope.kind ?? (scope.isStackFrame ? 'function' : ''),
        variables: formatList(scope.variables),
        span: { start: scope.start, end: scope.end },
        source: { key: stage.keyOf(source), name },
      };
    }
  }
}

function describeRange(section: MapSection, range: GeneratedRange): string {
  const { callSite, definition, isHidden, isStackFrame } = range;
  if (callSite) {
    const caller = lastPart(section.sources[callSite.source]?.displayName ?? '?');
    return `inlined at ${caller}:${formatPosition(callSite)}`;
  }
  if (isHidden) return 'hidden function';
  return isStackFrame ? 'function' : (definition?.kind ?? '');
}

function* generatedRows(section: MapSection, scopes: Scopes): Generator<ScopeRow> {
  for (const [range, depth] of flatten(scopes.ranges)) {
    const { definition, bindings } = range;
    const bound = (definition?.variables ?? []).map((name, index) => {
      const expressions = (bindings[index] ?? []).map(
        ({ expression }) => expression ?? 'unavailable',
      );
      return `${name} → ${expressions.join(' / ') || 'unavailable'}`;
    });
    yield {
      depth,
      label: definition ? (definition.name ?? '(unnamed)') : '(no original)',
      detail: describeRange(section, range),
      variables: formatList(bound),
      span: { start: section.toGlobal(range.start), end: section.toGlobal(range.end) },
      source: null,
    };
  }
}

export function scopeRows(stage: Stage, side: 'original' | 'generated'): ScopeRows {
  const rows: ScopeRow[] = [];
  let caveat: string | null = null;
  for (const section of stage.map.sections) {
    const scopes = section.scopes();
    if (!scopes.ok) caveat ??= `Scopes could not be read. ${scopes.error.text}`;
    if (!scopes.ok || !scopes.value) continue;
    const found =
      side === 'original'
        ? originalRows(stage, section, scopes.value)
        : generatedRows(section, scopes.value);
    for (const row of found) {
      if (rows.length === LIMITS.scopeRows)
        return { rows, caveat: `Only the first ${formatCount(LIMITS.scopeRows)} are listed.` };
      rows.push(row);
    }
  }
  return { rows, caveat };
}
