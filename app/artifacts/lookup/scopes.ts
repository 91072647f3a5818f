import type { VariableBinding } from '../../api/views';
import { comparePositions, type Position, type Span, spanContains } from '../../base/position';
import type { MapSection } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import type { GeneratedRange, OriginalScope, Scopes } from '../../maps/scopes/scope-tree';
import { type Destination, followSource, type MappingPath } from './follow-chain';
import type { Hop } from './hop';

// What a map's scopes add to a lookup: inlined callers, hidden functions and variables.

function scopesOf(section: MapSection | null): Scopes | null {
  const scopes = section?.scopes();
  return scopes?.ok ? scopes.value : null;
}

/** The nodes that contain a position, innermost first. */
function nodesAt<Node extends Span & { children: readonly Node[] }>(
  roots: readonly Node[],
  position: Position,
): Node[] {
  const path: Node[] = [];
  const contains = (node: Node): boolean => spanContains(node, position);
  for (let node = roots.find(contains); node; node = node.children.find(contains)) path.push(node);
  return path.reverse();
}

export function originalScopesAt(source: MapSource, position: Position): OriginalScope[] {
  return nodesAt(scopesOf(source.section)?.original[source.indexInSection] ?? [], position);
}

function rangesAt({ stage, position }: Hop): GeneratedRange[] {
  const section = stage.map.sectionAt(position);
  return section ? nodesAt(scopesOf(section)?.ranges ?? [], section.toLocal(position)) : [];
}

/**
 * The generated ranges at a position, from the innermost out to the function that is the stack
 * frame.
 */
function rangesInFunction(hop: Hop): GeneratedRange[] {
  const ranges = rangesAt(hop);
  const outermost = ranges.findIndex((range) => range.isStackFrame);
  return outermost === -1 ? ranges : ranges.slice(0, outermost + 1);
}

/** The calls that the compiler inlined at a position, innermost first. */
export function inlinedCallers({ hops }: MappingPath): Destination[] {
  return hops.toReversed().flatMap((hop) =>
    rangesInFunction(hop).flatMap(({ callSite, isStackFrame }) => {
      const source = callSite && !isStackFrame && hop.mapping?.section.sources[callSite.source];
      if (!source) return [];
      const position = { line: callSite.line, column: callSite.column };
      return followSource({ stage: hop.stage, source, position, name: null }) ?? [];
    }),
  );
}

/**
 * - `written`: an ordinary function of the source.
 * - `hidden`: the compiler split it off from its caller, so the two are shown as one frame.
 * - `synthetic`: the compiler added it, and it has no original.
 */
export type FunctionOrigin = 'written' | 'hidden' | 'synthetic';

export function functionOrigin({ first }: MappingPath): FunctionOrigin {
  const ranges = rangesInFunction(first);
  const generated = ranges.at(-1);
  if (!generated?.isStackFrame) return 'written';
  if (!ranges.some((range) => range.definition)) return 'synthetic';
  return generated.isHidden ? 'hidden' : 'written';
}

/**
 * The original variables in scope at a position, innermost first, each with its generated
 * expression.
 */
export function bindingsAt({ first }: MappingPath): VariableBinding[] {
  const local =
    first.stage.map.sectionAt(first.position)?.toLocal(first.position) ?? first.position;
  const found = new Map<string, VariableBinding>();
  for (const { definition, bindings } of rangesAt(first)) {
    for (const [index, name] of (definition?.variables ?? []).entries()) {
      const binding = bindings[index]?.findLast(({ from }) => comparePositions(from, local) <= 0);
      const scope = definition?.name ?? definition?.kind ?? null;
      if (!found.has(name))
        found.set(name, { name, expression: binding?.expression ?? null, scope });
    }
  }
  return [...found.values()];
}
