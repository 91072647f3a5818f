import { getOrCompute } from '../../base/support/lazy';
import { JS_ENGINES } from '../../reports/js-engines/detect';
import { parseFault, splitMessage } from '../../reports/js-engines/message';
import { findKnownMessage } from '../../reports/messages/find-known-message';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';

function frameKey(frame: RawFrame): string {
  const { text, column, columnUnit, columnBase, debugId, followsGap, textAfter } = frame;
  const isPlain = (columnUnit ?? columnBase ?? debugId ?? followsGap ?? textAfter) === undefined;
  if (isPlain) return `${column} ${text}`;
  return JSON.stringify([column, text, columnUnit, columnBase, debugId, followsGap, textAfter]);
}

const cachedMessageKeys = new WeakMap<RawTrace, string>();

/**
 * A cache key for a message. Numbers are ignored unless it quotes code, since those in an app's own
 * message differ from crash to crash and are no evidence about the build.
 */
export function messageKey(trace: RawTrace): string {
  return getOrCompute(cachedMessageKeys, trace, () => {
    const message = splitMessage(trace.message);
    const quotesCode = JS_ENGINES.some((engine) => parseFault(engine, message));
    return `${message.errorClass} ${quotesCode ? message.text : message.text.replace(/\d+/g, '0')}`;
  });
}

/** A cache key: everything in a trace that the choice of builds and the verdicts can depend on. */
export function traceKey(trace: RawTrace): string {
  const { frames, message, relation, release } = trace;
  // Traces that share an answer are taken for one bug, which two error codes are not.
  const errorCode = findKnownMessage(message)?.groups.code;
  return [relation, release, errorCode, messageKey(trace), ...frames.map(frameKey)].join('\0');
}
