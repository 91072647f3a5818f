import type { RawFrame, RawTrace } from '../report/raw-trace';
import { failedCallIn, isPlainError, quotationIn } from './quotation';

function frameKey({ text, columnUnit, debugId, textAfter }: RawFrame): string {
  return (columnUnit ?? debugId ?? textAfter)
    ? JSON.stringify([text, columnUnit, debugId, textAfter])
    : text;
}

/** All that the choice of a build and the verdicts can depend on. */
export function traceKey({ frames, relation, release, message }: RawTrace): string {
  const quotation = quotationIn(message);
  const quoted = [quotation?.stands, quotation?.code, failedCallIn(message), isPlainError(message)];
  return [relation, release, ...quoted, ...frames.map(frameKey)].join('\0');
}
