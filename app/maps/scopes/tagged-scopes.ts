import { START } from '../../base/position';
import type { VlqReader } from '../segments/vlq';
import {
  advance,
  IS_STACK_FRAME,
  nameAt,
  type OriginalScope,
  SCOPE_HAS_KIND,
  SCOPE_HAS_NAME,
  TreeBuilder,
} from './scope-tree';

/** Reads the items of original scopes: `B` (start), `C` (end) and `D` (variables). */
export class ScopeReader {
  readonly tree = new TreeBuilder<OriginalScope>();
  /** Every scope, in the order of the `B` items. Ranges refer to a scope by its index here. */
  readonly all: OriginalScope[] = [];
  position = START;
  private name = 0;
  private kind = 0;
  private variable = 0;

  constructor(private readonly names: readonly unknown[]) {}

  read(tag: string, item: VlqReader): void {
    if (tag === 'B') this.readStart(item);
    if (tag === 'C') {
      this.position = advance(this.position, item.unsigned(), item.unsigned());
      this.tree.end(this.position);
    }
    if (tag !== 'D') return;
    for (const step of item.rest('signed')) {
      this.variable += step;
      this.tree.current.variables.push(nameAt(this.names, this.variable));
    }
  }

  private readStart(item: VlqReader): void {
    const flags = item.unsigned();
    this.position = advance(this.position, item.unsigned(), item.unsigned());
    if (flags & SCOPE_HAS_NAME) this.name += item.signed();
    if (flags & SCOPE_HAS_KIND) this.kind += item.signed();
    const scope: OriginalScope = {
      start: this.position,
      end: this.position,
      name: flags & SCOPE_HAS_NAME ? nameAt(this.names, this.name) : null,
      kind: flags & SCOPE_HAS_KIND ? nameAt(this.names, this.kind) : null,
      isStackFrame: (flags & IS_STACK_FRAME) !== 0,
      variables: [],
      children: [],
    };
    this.all.push(scope);
    this.tree.start(scope);
  }
}
