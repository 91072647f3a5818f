import { wordAtEnd } from '../../base/text/tokens';

export interface FunctionName {
  /** Bare or qualified with dots. Null for an anonymous function, and outside any function. */
  readonly name: string | null;
  /** What to show: the name, or a description such as `subtotal › map callback`. */
  readonly label: string;
}

export const TOP_LEVEL: FunctionName = { name: null, label: '(top level)' };
export const TEMPLATE: FunctionName = { name: null, label: '(template)' };

/** Minifiers make names of up to this many characters. */
export const MAX_MINIFIED_LENGTH = 3;
/** Only the end of a printed name is read, however long the name is. */
const MAX_PRINTED_LENGTH = 200;
/** The last words of what engines print where there is no name, such as `global code`. */
const PLACEHOLDER_WORDS = ['', 'anonymous', 'global', 'code', 'eval'];

/** Whether a name is too long for a minifier to have made it. */
export function isRealName(name: string): boolean {
  return name.replace('#', '').length > MAX_MINIFIED_LENGTH;
}

/** `total` for `Cart.total`, `get total [as sum]` and `a/Cart.prototype.total`. */
export function bareName(printed: string | null | undefined): string | null {
  const name = wordAtEnd(printed?.slice(-MAX_PRINTED_LENGTH).replace(/ \[as .*\]$/, '') ?? '');
  return PLACEHOLDER_WORDS.includes(name) ? null : name;
}

export function named(name: string): FunctionName {
  return { name, label: name };
}

/**
 * Labels a function as `subtotal › map callback`. `around` is the label of the enclosing function,
 * of which only the name is kept.
 */
export function anonymous(around: string | null | undefined, role: string): FunctionName {
  return { name: null, label: around ? `${around.split(' › ')[0]} › ${role}` : role };
}
