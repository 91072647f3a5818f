import type { Peek } from '../../../base/text/peek';
import { restOfStatement } from '../../../base/text/statement';
import type { Expectation } from '../expectation';
import type { Observation } from './observation';

/** A shorter string may be in a message by chance. */
const MIN_LITERAL_LENGTH = 8;
const MAX_COMPARED_LENGTH = 200;
/** The text of a string, or of a template up to its first `${`. */
const LITERAL = /"([^"\\\n]*)|'([^'\\\n]*)|`([^`\\$]*)/;

/** Whether the first string that a call passes is part of the message that the code threw. */
export function observeThrownText({ message, fault }: Expectation, peek: Peek): Observation[] {
  if (!message || fault || message.text.length < MIN_LITERAL_LENGTH) return [];
  const [, ...groups] = LITERAL.exec(restOfStatement(peek.after)) ?? [];
  const literal = groups.find(Boolean)?.trim() ?? '';
  const check = 'first string of the throwing call';
  if (literal.length < MIN_LITERAL_LENGTH) return [[check, 'none']];
  const isInMessage = message.text.includes(literal.slice(0, MAX_COMPARED_LENGTH));
  return [[check, isInMessage ? 'in the message' : 'another text']];
}
