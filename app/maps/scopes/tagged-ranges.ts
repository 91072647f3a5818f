import { START } from '../../base/position';
import type { VlqReader } from '../segments/vlq';
import {
  advance,
  type GeneratedRange,
  IS_HIDDEN,
  IS_STACK_FRAME,
  malformed,
  nameAt,
  type OriginalScope,
  TreeBuilder,
} from './scope-tree';

export const HAS_LINE = 1;
export const HAS_DEFINITION = 2;

/**
 * Reads a range's reference to its original scope, which the two tagged forms encode differently.
 */
export type ReadDefinition = (item: VlqReader) => OriginalScope | undefined;

/**
 * Reads the items of generated ranges: `E` (start), `F` (end), `G` (bindings), `H` (bindings that
 * change within the range) and `I` (call site).
 */
export class RangeReader {
  readonly tree = new TreeBuilder<GeneratedRange>();
  private position = START;

  constructor(
    private readonly names: readonly unknown[],
    private readonly readDefinition: ReadDefinition,
  ) {}

  read(tag: string, item: VlqReader): void {
    if (tag === 'E') this.readStart(item);
    else if (tag === 'F') this.readEnd(item);
    else if (tag === 'G') this.readBindings(item);
    else if (tag === 'H') this.readLaterBindings(item);
    else if (tag === 'I') {
      this.tree.current.callSite = {
        source: item.unsigned(),
        line: item.unsigned(),
        column: item.unsigned(),
      };
    }
  }

  private readStart(item: VlqReader): void {
    const flags = item.unsigned();
    this.position = advance(this.position, flags & HAS_LINE ? item.unsigned() : 0, item.unsigned());
    const definition = flags & HAS_DEFINITION ? this.readDefinition(item) : null;
    if (definition === undefined) throw malformed('is defined by a scope that does not exist');
    this.tree.start({
      start: this.position,
      end: this.position,
      definition,
      isStackFrame: (flags & IS_STACK_FRAME) !== 0,
      isHidden: (flags & IS_HIDDEN) !== 0,
      callSite: null,
      bindings: [],
      children: [],
    });
  }

  private readEnd(item: VlqReader): void {
    const first = item.unsigned();
    this.position = item.hasMore
      ? advance(this.position, first, item.unsigned())
      : advance(this.position, 0, first);
    this.tree.end(this.position);
  }

  private readBindings(item: VlqReader): void {
    const range = this.tree.current;
    range.bindings = item
      .rest('unsigned')
      .map((index) => [{ from: range.start, expression: this.expression(index) }]);
  }

  private readLaterBindings(item: VlqReader): void {
    const range = this.tree.current;
    const bindings = range.bindings[item.unsigned()];
    let from = range.start;
    while (item.hasMore) {
      from = advance(from, item.unsigned(), item.unsigned());
      const expression = this.expression(item.unsigned());
      bindings?.push({ from, expression });
    }
  }

  private expression(index: number): string | null {
    return index === 0 ? null : nameAt(this.names, index - 1);
  }
}
