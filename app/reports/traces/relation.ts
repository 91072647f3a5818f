import type { Line } from '../lines/line';
import type { RawFrame, RawTrace } from '../raw-trace';
import { CAUSE_LABEL, type Heading } from './message';

const COMPONENT_LABEL = /component ?stack|The above error occurred in|error is located at/i;
/** React lists elements between components, and those have no place. */
const ELEMENT = /^(?:div|span|section|article|main|nav|header|form|ul|li|table|tr|td|button|body)$/;

function isComponentStack(above: readonly Line[], run: readonly Line[]): boolean {
  const isElement = (frame?: RawFrame) =>
    frame?.line === null && ELEMENT.test(frame.function ?? '');
  if (
    run.some(({ candidate }) => candidate?.style === 'component' || isElement(candidate?.frame))
  ) {
    return true;
  }
  const label = above.findLast((line) => line.content !== '');
  return COMPONENT_LABEL.test(label?.content ?? '');
}

/** Follows the traces of one text, to tell how each relates to those before it. */
export class Relations {
  /** The indentation of the error whose members are being listed. They are indented further. */
  private aggregateIndent: number | null = null;
  private previousIndent = 0;

  next(heading: Heading, above: readonly Line[], run: readonly Line[]): RawTrace['relation'] {
    const { before, lead, indent, message } = heading;
    if (before.some((line) => line.content.includes('[errors]:'))) {
      this.aggregateIndent ??= Math.min(this.previousIndent, indent - 1);
    }
    const isMember = this.aggregateIndent !== null && indent > this.aggregateIndent;
    if (!isMember) this.aggregateIndent = message.startsWith('AggregateError') ? indent : null;
    this.previousIndent = indent;

    const label = before.at(-1)?.content ?? '';
    const isLabelled = CAUSE_LABEL.test(lead) || (label.endsWith(':') && CAUSE_LABEL.test(label));
    if (isLabelled) return 'cause';
    if (isMember) return 'aggregated';
    return isComponentStack(above, run) ? 'component-stack' : undefined;
  }
}
