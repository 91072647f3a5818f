import { JS_ENGINES } from '../js-engines/detect';
import { faultIn, splitMessage } from '../js-engines/message';
import type { RawFrame, RawTrace } from '../report/raw-trace';

function frameKey(frame: RawFrame): string {
  const { text, column, columnUnit, columnBase, debugId, followsGap, textAfter } = frame;
  const marks = [columnUnit, columnBase, debugId, followsGap, textAfter];
  return marks.every((mark) => mark === undefined)
    ? `${column} ${text}`
    : JSON.stringify([column, text, marks]);
}

/** The numbers in an app's own message differ from crash to crash, and say nothing of the build. */
function messageKey(message: string): string {
  const head = splitMessage(message);
  const quotesCode = JS_ENGINES.some((engine) => faultIn(engine, head));
  return `${head.errorClass} ${quotesCode ? head.text : head.text.replace(/\d+/g, '0')}`;
}

/** All that the choice of a build and the verdicts can depend on. */
export function traceKey({ frames, relation, release, message }: RawTrace): string {
  return [relation, release, messageKey(message), ...frames.map(frameKey)].join('\0');
}
