import { type Position, START, subtractOffset } from '../../base/position';
import {
  type GeneratedRange,
  IS_HIDDEN,
  IS_STACK_FRAME,
  type OriginalScope,
  SCOPE_HAS_KIND,
  SCOPE_HAS_NAME,
} from '../../maps/scopes/scope-tree';
import { HAS_DEFINITION, HAS_LINE } from '../../maps/scopes/tagged-ranges';
import { encodeSigned, encodeUnsigned } from '../../maps/segments/vlq';

// Writes the tagged items that app/maps/scopes/ reads.

export type IndexOfName = (name: string) => number;

function unsigned(...values: number[]): string {
  return values.map(encodeUnsigned).join('');
}

export class ScopeWriter {
  readonly items: string[] = [];
  /** Each scope's index among the `B` items, which is how ranges refer to it. */
  readonly ordinals = new Map<OriginalScope, number>();
  position = START;
  private readonly last = { name: 0, kind: 0, variable: 0 };

  constructor(private readonly indexOfName: IndexOfName) {}

  write(scope: OriginalScope): void {
    const { name, kind, variables } = scope;
    const flags =
      (name === null ? 0 : SCOPE_HAS_NAME) |
      (kind === null ? 0 : SCOPE_HAS_KIND) |
      (scope.isStackFrame ? IS_STACK_FRAME : 0);
    const names = this.nameStep('name', name) + this.nameStep('kind', kind);
    this.ordinals.set(scope, this.ordinals.size);
    this.items.push(`B${unsigned(flags)}${this.stepTo(scope.start)}${names}`);
    if (variables.length > 0)
      this.items.push(`D${variables.map((each) => this.nameStep('variable', each)).join('')}`);
    for (const child of scope.children) this.write(child);
    this.items.push(`C${this.stepTo(scope.end)}`);
  }

  private stepTo(position: Position): string {
    const { line, column } = subtractOffset(position, this.position);
    this.position = position;
    return unsigned(line, column);
  }

  private nameStep(counter: keyof ScopeWriter['last'], name: string | null): string {
    if (name === null) return '';
    const previous = this.last[counter];
    this.last[counter] = this.indexOfName(name);
    return encodeSigned(this.last[counter] - previous);
  }
}

export class RangeWriter {
  readonly items: string[] = [];
  private position = START;

  constructor(
    private readonly indexOfName: IndexOfName,
    private readonly encodeDefinition: (scope: OriginalScope) => string,
  ) {}

  write(range: GeneratedRange): void {
    const { definition, callSite } = range;
    const flags =
      (range.start.line === this.position.line ? 0 : HAS_LINE) |
      (definition ? HAS_DEFINITION : 0) |
      (range.isStackFrame ? IS_STACK_FRAME : 0) |
      (range.isHidden ? IS_HIDDEN : 0);
    const defined = definition ? this.encodeDefinition(definition) : '';
    this.items.push(`E${unsigned(flags)}${this.stepTo(range.start)}${defined}`);
    this.writeBindings(range);
    if (callSite) this.items.push(`I${unsigned(callSite.source, callSite.line, callSite.column)}`);
    for (const child of range.children) this.write(child);
    this.items.push(`F${this.stepTo(range.end)}`);
  }

  private writeBindings({ bindings, start }: GeneratedRange): void {
    if (bindings.length === 0) return;
    const firsts = bindings.map(([first]) => this.expression(first?.expression ?? null));
    this.items.push(`G${firsts.join('')}`);
    for (const [variable, list] of bindings.entries()) {
      const later = list.slice(1).map(({ from, expression }, index) => {
        const { line, column } = subtractOffset(from, list[index]?.from ?? start);
        return unsigned(line, column) + this.expression(expression);
      });
      if (later.length > 0) this.items.push(`H${unsigned(variable)}${later.join('')}`);
    }
  }

  private expression(text: string | null): string {
    return unsigned(text === null ? 0 : this.indexOfName(text) + 1);
  }

  private stepTo(position: Position): string {
    const { line, column } = subtractOffset(position, this.position);
    this.position = position;
    return line === 0 ? unsigned(column) : unsigned(line, column);
  }
}
