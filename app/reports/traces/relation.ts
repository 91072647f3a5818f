import type { Line } from '../lines/line';
import type { RawTrace } from '../raw-trace';
import { CAUSE_LABEL, COMPONENT_STACK_LABEL } from './labels';
import type { MessageBlock } from './message';

/** React's component stacks list HTML elements too, as frames with no position. */
const HTML_ELEMENT =
  /^(?:div|span|section|article|main|nav|header|form|ul|li|table|tr|td|button|body)$/;

function isComponentFrame({ candidate }: Line): boolean {
  if (!candidate) return false;
  const { style, frame } = candidate;
  return style === 'component' || (frame.line === null && HTML_ELEMENT.test(frame.function ?? ''));
}

function isComponentStack(above: readonly Line[], run: readonly Line[]): boolean {
  if (run.some(isComponentFrame)) return true;
  const label = above.findLast((line) => line.content !== '');
  return COMPONENT_STACK_LABEL.test(label?.content ?? '');
}

/** Says how each trace relates to the ones before it. Call `next` for each trace, in order. */
export class RelationTracker {
  /** The indentation of the current AggregateError. Its members are indented further. */
  private aggregateIndent: number | null = null;
  private previousIndent = 0;

  next(
    messageBlock: MessageBlock,
    above: readonly Line[],
    run: readonly Line[],
  ): RawTrace['relation'] {
    const { before, leadingText, indent, message } = messageBlock;
    if (before.some((line) => line.content.includes('[errors]:'))) {
      this.aggregateIndent ??= Math.min(this.previousIndent, indent - 1);
    }
    const isMember = this.aggregateIndent !== null && indent > this.aggregateIndent;
    if (!isMember) this.aggregateIndent = message.startsWith('AggregateError') ? indent : null;
    this.previousIndent = indent;

    const label = before.at(-1)?.content ?? '';
    const isLabelled =
      CAUSE_LABEL.test(leadingText) || (label.endsWith(':') && CAUSE_LABEL.test(label));
    if (isLabelled) return 'cause';
    if (isMember) return 'aggregated';
    return isComponentStack(above, run) ? 'component-stack' : undefined;
  }
}
