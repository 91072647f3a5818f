import type { MessageCount } from '../../api/groups';
import { detachedCopy } from '../../base/support/detached';

const MAX_KEPT = 20;
const MAX_LISTED = 5;
const MAX_MESSAGE_LENGTH = 300;

/**
 * Replaces numbers, hashes and UUIDs with `0`, so that messages that differ only in those compare
 * equal.
 */
export function withoutNumbers(message: string): string {
  // Matching only from the start of a run keeps the time linear on a long row of dashes.
  return message.replace(/(?<![\da-f-])[\da-f-]*\d[\da-f-]*/gi, '0');
}

/**
 * Counts how often each message occurs in a set of crashes. Only the first few distinct messages
 * are kept.
 */
export class MessageCounter {
  private readonly counts = new Map<string, MessageCount>();

  add(message: string, count = 1): void {
    const text = message.slice(0, MAX_MESSAGE_LENGTH);
    const key = withoutNumbers(text);
    const known = this.counts.get(key);
    if (known) this.counts.set(key, { text: known.text, count: known.count + count });
    else if (text !== '' && this.counts.size < MAX_KEPT)
      this.counts.set(detachedCopy(key), { text: detachedCopy(text), count });
  }

  static mostCommon(counters: readonly MessageCounter[]): MessageCount[] {
    const all = new MessageCounter();
    const counted = counters.flatMap(({ counts }) => [...counts.values()]);
    for (const { text, count } of counted.sort((a, b) => b.count - a.count)) all.add(text, count);
    return [...all.counts.values()].sort((a, b) => b.count - a.count).slice(0, MAX_LISTED);
  }
}
