import { faultInMessage, firstLineOf } from '../../api/bugs/fault-in-message';
import { findKnownMessage } from '../../reports/messages/find-known-message';

const STACK_OVERFLOW = /maximum call stack size exceeded|too much recursion/i;
const URL = /\b[a-z][\w+-]{1,20}:\/\/\S+/g;
/** A number, hash or UUID, other than an error code such as `#310`. */
const NUMBER = /(?<![#\da-f-])[\da-f-]*\d[\da-f-]*/gi;

export function isStackOverflow(message: string): boolean {
  return STACK_OVERFLOW.test(message);
}

/**
 * An error code, or the kind of a failure that each browser and bundler words in its own way. Null
 * for any other message.
 */
export function knownMessageKeyOf(message: string): string | null {
  const known = findKnownMessage(message);
  if (!known) return null;
  const { library, code } = known.groups;
  return [known.kind, library, code].filter(Boolean).join(' ');
}

/**
 * What stays the same in a message: its first line, without class, numbers and URLs. Each engine
 * words its own errors differently, so one of those counts only for the property that it names.
 */
export function messageKeyOf(message: string): string {
  const knownKey = knownMessageKeyOf(message);
  if (knownKey) return knownKey;
  const fault = faultInMessage(message);
  if (fault) return `fault ${fault.property ?? ''}`;
  return firstLineOf(message).replace(URL, 'URL').replace(NUMBER, '0').trim();
}
