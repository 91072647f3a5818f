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

/** Several steps ask about one trace in turn. */
let latest: { readonly message: string; readonly key: string } | undefined;

/**
 * A cache key for a message. Numbers are ignored unless it quotes code, since those in an app's own
 * message differ from crash to crash and are no evidence about the build.
 */
export function messageKey({ message }: RawTrace): string {
  if (latest?.message === message) return latest.key;
  const split = splitMessage(message);
  const quotesCode = JS_ENGINES.some((engine) => parseFault(engine, split));
  const key = `${split.errorClass} ${quotesCode ? split.text : split.text.replace(/\d+/g, '0')}`;
  latest = { message, key };
  return key;
}

/** The part of `traceKey` that is not about frames. */
export function headerKey(trace: RawTrace): string {
  const { message, relation = '', release = '' } = trace;
  // Traces that share an answer are taken for one bug, which two error codes are not.
  const errorCode = findKnownMessage(message)?.groups.code ?? '';
  return `${relation}\0${release}\0${errorCode}\0${messageKey(trace)}`;
}

/** A cache key: everything in a trace that the choice of builds and the verdicts can depend on. */
export function traceKey(trace: RawTrace): string {
  return [headerKey(trace), ...trace.frames.map(frameKey)].join('\0');
}
