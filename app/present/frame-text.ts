import type { Frame, Original, Report, Trace } from '../api/report';
import { formatPosition } from '../position';
import type { RawFrame } from '../report/raw-trace';
import { fileNameOf } from '../text/paths';

export const NO_TRACE_FOUND =
  'No stack trace was found in this text. A trace has lines like “at f (app.js:1:234)” or “f@app.js:1:234”.';

export function formatOriginal({ source, position }: Original): string {
  return `${source.displayName}:${formatPosition(position)}`;
}

/** `app.min.js:1:913`. Empty for a frame with no place. */
export function formatRawPlace({ file, line, column, wasmOffset }: RawFrame): string {
  const offset = wasmOffset === undefined ? null : `0x${wasmOffset.toString(16)}`;
  const name = file === null ? null : fileNameOf(file) || file;
  return [name, line, column, offset].filter((part) => part !== null).join(':');
}

/** The frame to show first: the innermost one in the person's own code. */
export function firstOwnFrame({ traces }: Report): Frame | null {
  const frames = traces.flatMap((trace) => trace.frames);
  return (
    frames.find((frame) => frame.original && !frame.isLibrary) ??
    frames.find((frame) => frame.original) ??
    null
  );
}

function readableFrame({ raw, original, label, match }: Frame): string {
  const prefix = raw.isAsync ? 'async ' : '';
  if (original) {
    const doubt = match === 'approximate' ? ' [approximate]' : '';
    return `at ${prefix}${label} (${formatOriginal(original)})${doubt}`;
  }
  const text = raw.text.startsWith('at ') ? raw.text : `at ${raw.text}`;
  return raw.line === null ? text : `${text} [${match}]`;
}

function readableTrace({ message, frames }: Trace): string {
  const lines = frames.map((frame) => `    ${readableFrame(frame)}`);
  return [...(message ? [message] : []), ...lines].join('\n');
}

/** The report in V8's style, to paste into a ticket. A frame in doubt stays marked. */
export function readableReport({ traces }: Report): string {
  return traces.map(readableTrace).join('\n\n');
}
