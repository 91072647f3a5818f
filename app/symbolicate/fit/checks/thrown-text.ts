import type { Peek } from '../../../base/text/peek';
import { restOfStatement } from '../../../base/text/statement';
import type { Expectation } from '../expectation';
import type { Observation } from './observation';

const MIN_LITERAL_LENGTH = 8;
/** The text of a string, or of a template up to its first `${`. */
const LITERAL = /"([^"\\\n]*)|'([^'\\\n]*)|`([^`\\$]*)/;

/** Whether the first string that a call passes is part of the message that the code threw. */
export function observeThrownText({ head, fault }: Expectation, peek: Peek): Observation[] {
  if (!head || fault || head.text.length < MIN_LITERAL_LENGTH) return [];
  const [, ...groups] = LITERAL.exec(restOfStatement(peek.after)) ?? [];
  const literal = groups.find(Boolean)?.trim() ?? '';
  const check = 'first string of the throwing call';
  if (literal.length < MIN_LITERAL_LENGTH) return [[check, 'none']];
  return [[check, head.text.includes(literal.slice(0, 200)) ? 'in the message' : 'another text']];
}
