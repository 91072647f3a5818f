import type { Position } from '../../base/position';
import { VlqReader } from '../segments/vlq';
import {
  advance,
  type Binding,
  type CallSite,
  forEachItem,
  type GeneratedRange,
  IS_HIDDEN,
  IS_STACK_FRAME,
  malformed,
  nameAt,
  type OriginalScope,
  SCOPE_HAS_KIND,
  SCOPE_HAS_NAME,
  type Scopes,
  TreeBuilder,
} from './scope-tree';

// Reads the scopes proposal's draft of November 2024: items have no tags, and every number is
// signed.

const HAS_DEFINITION = 1;
const HAS_CALL_SITE = 2;
const UNAVAILABLE = -1;

interface SourceScopes {
  readonly roots: OriginalScope[];
  readonly byItem: ReadonlyMap<number, OriginalScope>;
}

function readSourceScopes(text: string, names: readonly unknown[]): SourceScopes {
  const tree = new TreeBuilder<OriginalScope>();
  const byItem = new Map<number, OriginalScope>();
  let line = 0;
  let kindIndex = 0;
  forEachItem(text, (itemText, index) => {
    const item = new VlqReader(itemText);
    line += item.signed();
    const start = { line, column: item.signed() };
    if (!item.hasMore) return tree.end(start);

    const flags = item.signed();
    const name = flags & SCOPE_HAS_NAME ? nameAt(names, item.signed()) : null;
    if (flags & SCOPE_HAS_KIND) kindIndex += item.signed();
    const kind = flags & SCOPE_HAS_KIND ? nameAt(names, kindIndex) : null;
    const variables = item.rest('signed').map((variable) => nameAt(names, variable));
    const isStackFrame = (flags & IS_STACK_FRAME) !== 0;
    const scope = { start, end: start, name, kind, isStackFrame, variables, children: [] };
    byItem.set(index, scope);
    tree.start(scope);
  });
  return { roots: tree.finish(), byItem };
}

class DraftRangeReader {
  readonly tree = new TreeBuilder<GeneratedRange>();
  private definition = { source: 0, item: 0 };
  private callSite: CallSite = { source: 0, line: 0, column: 0 };

  constructor(
    private readonly names: readonly unknown[],
    private readonly sources: readonly SourceScopes[],
  ) {}

  readLine(text: string, line: number): void {
    let column = 0;
    forEachItem(text, (itemText) => {
      const item = new VlqReader(itemText);
      column += item.signed();
      if (item.hasMore) this.readStart(item, { line, column });
      else this.tree.end({ line, column });
    });
  }

  private readStart(item: VlqReader, start: Position): void {
    const flags = item.signed();
    const definition = flags & HAS_DEFINITION ? this.readDefinition(item) : null;
    const callSite = flags & HAS_CALL_SITE ? this.readCallSite(item) : null;
    const bindings: Binding[][] = [];
    while (item.hasMore) bindings.push(this.readBindings(item, start));
    const isStackFrame = (flags & IS_STACK_FRAME) !== 0;
    const isHidden = (flags & IS_HIDDEN) !== 0;
    this.tree.start({
      start,
      end: start,
      definition,
      isStackFrame,
      isHidden,
      callSite,
      bindings,
      children: [],
    });
  }

  private readDefinition(item: VlqReader): OriginalScope {
    const sourceStep = item.signed();
    const { source, item: previous } = this.definition;
    this.definition = {
      source: source + sourceStep,
      item: item.signed() + (sourceStep === 0 ? previous : 0),
    };
    const scope = this.sources[this.definition.source]?.byItem.get(this.definition.item);
    if (!scope) throw malformed('is defined by a scope that does not exist');
    return scope;
  }

  private readCallSite(item: VlqReader): CallSite {
    const sourceStep = item.signed();
    const from = sourceStep === 0 ? this.callSite : { line: 0, column: 0 };
    this.callSite = {
      source: this.callSite.source + sourceStep,
      ...advance(from, item.signed(), item.signed()),
    };
    return this.callSite;
  }

  /**
   * Reads one variable's bindings. The first number is a name's index, -1 for no value, or -N where
   * the value changes within the range and N bindings follow.
   */
  private readBindings(item: VlqReader, start: Position): Binding[] {
    const expression = (index: number): string | null =>
      index === UNAVAILABLE ? null : nameAt(this.names, index);
    const first = item.signed();
    if (first >= UNAVAILABLE) return [{ from: start, expression: expression(first) }];
    const bindings = [{ from: start, expression: expression(item.signed()) }];
    for (let from = start; bindings.length < -first; ) {
      from = advance(from, item.signed(), item.signed());
      bindings.push({ from, expression: expression(item.signed()) });
    }
    return bindings;
  }
}

export function readDraftScopes(
  originals: readonly string[],
  generated: string,
  names: readonly unknown[],
): Scopes {
  const sources = originals.map((text) => readSourceScopes(text, names));
  const ranges = new DraftRangeReader(names, sources);
  for (const [line, text] of generated.split(';').entries()) ranges.readLine(text, line);
  return { original: sources.map(({ roots }) => roots), ranges: ranges.tree.finish() };
}
