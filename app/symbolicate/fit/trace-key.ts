import { remember } from '../../base/support/lazy';
import { JS_ENGINES } from '../../reports/js-engines/detect';
import { faultIn, splitMessage } from '../../reports/js-engines/message';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';

function frameKey(frame: RawFrame): string {
  const { text, column, columnUnit, columnBase, debugId, followsGap, textAfter } = frame;
  const isPlain = (columnUnit ?? columnBase ?? debugId ?? followsGap ?? textAfter) === undefined;
  if (isPlain) return `${column} ${text}`;
  return JSON.stringify([column, text, columnUnit, columnBase, debugId, followsGap, textAfter]);
}

const knownMessageKeys = new WeakMap<RawTrace, string>();

/** The numbers in an app's own message differ from crash to crash, and say nothing of the build. */
export function messageKey(trace: RawTrace): string {
  return remember(knownMessageKeys, trace, () => {
    const head = splitMessage(trace.message);
    const quotesCode = JS_ENGINES.some((engine) => faultIn(engine, head));
    return `${head.errorClass} ${quotesCode ? head.text : head.text.replace(/\d+/g, '0')}`;
  });
}

/** All that the choice of a build and the verdicts can depend on. */
export function traceKey(trace: RawTrace): string {
  const { frames, relation, release } = trace;
  return [relation, release, messageKey(trace), ...frames.map(frameKey)].join('\0');
}
