import {
  describeOmitted,
  formatFrameFlags,
  formatHead,
  formatOriginal,
} from '../../api/present/frame-text';
import type { Frame, Report, Trace } from '../../api/report';
import { sanitize, sanitizeLine } from '../../base/wording/sanitize';
import { type Snippets, snippetLines } from './export-content';

/** A frame as V8 would print it, with a marker if the answer is uncertain. */
export function v8Frame(frame: Frame): string {
  const { raw, original, label, match } = frame;
  if (original)
    return `at ${raw.isAsync ? 'async ' : ''}${label} (${formatOriginal(original)})${formatFrameFlags(frame)}`;
  const text = raw.text.startsWith('at ') ? raw.text : `at ${raw.text}`;
  return raw.line === null && raw.wasmOffset === undefined ? text : `${text} [${match}]`;
}

function traceText(trace: Trace, snippets: Snippets): string {
  const { message, translatedMessage, frames } = trace;
  const lines = [
    ...(translatedMessage ? [`(as thrown: ${message})`] : []),
    ...(trace.textBetween?.split('\n') ?? []),
    ...frames.flatMap((frame) => [
      v8Frame(frame),
      ...snippetLines(snippets(frame)).map((line) => `  ${line}`),
      ...(frame.raw.textAfter?.split('\n') ?? []),
    ]),
    describeOmitted(trace),
  ];
  const indented = lines.flatMap((line) => (line ? `    ${sanitizeLine(line)}` : []));
  return [sanitize(formatHead(trace)), ...indented].filter(Boolean).join('\n');
}

export function tracesText(traces: readonly Trace[], snippets: Snippets): string {
  return traces.map((trace) => traceText(trace, snippets)).join('\n\n');
}

export function toV8Text({ traces }: Report, snippets: Snippets): string {
  return tracesText(traces, snippets);
}
