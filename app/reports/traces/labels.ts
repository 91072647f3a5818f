import { anyOf, sequence } from '../../base/text/pattern';

// The labels and headings that stand between the parts of a trace.

/** Markdown's fences, and Jira's `{code}`, `{noformat}` and `{quote}`. */
export const CODE_FENCE = /^(?:```|~~~|\{(?:code|noformat|quote)\b)/;
/** `Stack trace:`, `## Call Stack`, `"backtrace":` */
const STACK_LABEL = sequence(
  [/^[#*\s]*["']?/, /(?:call |component |js |error )?(?:stack|back) ?(?:trace)?/, /["']?[:*=\s]*$/],
  'i',
);
/** The lines that React Native and Rollbar print above a list of frames. */
const FRAME_LIST_LABEL = /^This error is located at:$|^Traceback \(most recent/;
const ANY_LABEL = anyOf([STACK_LABEL, FRAME_LIST_LABEL, CODE_FENCE], 'i');
const MAX_LABEL_LENGTH = 80;

/** `[cause]:`, `Caused by:`, `Inner exception:` */
export const CAUSE_LABEL = /(?:\[cause\]|\bcaused by|^cause|\binner (?:error|exception)):\s*/i;
/** What React and React Native print above a component stack. */
export const COMPONENT_STACK_LABEL =
  /component ?stack|The above error occurred in|error is located at/i;

export function isStackLabel(text: string): boolean {
  return text.length < MAX_LABEL_LENGTH && STACK_LABEL.test(text);
}

export function isLabelOrFence(text: string): boolean {
  return ANY_LABEL.test(text.slice(0, MAX_LABEL_LENGTH));
}
