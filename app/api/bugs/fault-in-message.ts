import { JS_ENGINES } from '../../reports/js-engines/detect';
import type { Fault } from '../../reports/js-engines/js-engine';
import { parseFault, splitMessage } from '../../reports/js-engines/message';

/** A message's first line, without the error's class. */
export function firstLineOf(message: string): string {
  return splitMessage(message).text.split('\n')[0] ?? '';
}

/**
 * The engine's own error in a message, in any engine's wording. It may follow the app's words, as
 * in `Could not save: x is not a function`.
 */
export function faultInMessage(message: string): Fault | undefined {
  const parts = firstLineOf(message).split(': ');
  const endings = parts.map((_, index) => parts.slice(index).join(': '));
  const faults = endings.flatMap((text) =>
    JS_ENGINES.flatMap((engine) => parseFault(engine, { errorClass: null, text }) ?? []),
  );
  return faults.find(({ property }) => property !== null) ?? faults[0];
}
