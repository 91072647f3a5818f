import type { RawFrame, RawTrace } from '../report/raw-trace';
import { failedCallIn, isPlainError, quotationIn } from './quotation';

function frameKey(frame: RawFrame): string {
  const { text, column, columnBase, columnUnit, debugId, followsGap, textAfter } = frame;
  // Firefox's console prints a column outside the frame's own text.
  return (columnBase ?? columnUnit ?? debugId ?? followsGap ?? textAfter) === undefined
    ? `${text}:${column}`
    : JSON.stringify([text, column, columnBase, columnUnit, debugId, followsGap, textAfter]);
}

/** All that the choice of a build and the verdicts can depend on. */
export function traceKey({ frames, relation, release, message }: RawTrace): string {
  const quotation = quotationIn(message);
  const quoted = [quotation?.stands, quotation?.code, failedCallIn(message), isPlainError(message)];
  return [relation, release, ...quoted, ...frames.map(frameKey)].join('\0');
}
