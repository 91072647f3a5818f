import { wordAtEnd } from '../../base/text/tokens';

export interface FunctionName {
  /** Bare or qualified with dots. Null for an anonymous function, and outside any function. */
  readonly name: string | null;
  /** What to show: the name, or a description such as `subtotal › map callback`. */
  readonly label: string;
}

export const TOP_LEVEL: FunctionName = { name: null, label: '(top level)' };
export const TEMPLATE: FunctionName = { name: null, label: '(template)' };

/** Minifiers count through names of up to three characters. A longer one was left as written. */
export function isRealName(name: string): boolean {
  return name.replace('#', '').length > 3;
}

/** `total` for `Cart.total`, `get total [as sum]` and `a/Cart.prototype.total`. */
export function bareName(printed: string | null | undefined): string | null {
  const name = wordAtEnd(printed?.slice(-200).replace(/ \[as .*\]$/, '') ?? '');
  return ['', 'anonymous', 'global', 'code', 'eval'].includes(name) ? null : name;
}

export function named(name: string): FunctionName {
  return { name, label: name };
}

/** Only the nearest named function around it is worth showing. */
export function anonymous(around: string | null | undefined, role: string): FunctionName {
  return { name: null, label: around ? `${around.split(' › ')[0]} › ${role}` : role };
}
