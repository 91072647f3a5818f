import type { RawFrame } from '../raw-trace';

const HERMES_UNNAMED_FRAME = /^at (?:anonymous|global) \(/;

/** Old V8 also printed `(native)`, but V8 never names a function `anonymous` or `global`. */
function isHermes(message: string, frames: readonly RawFrame[]): boolean {
  if (message.includes('js engine: hermes')) return true;
  if (frames.some((frame) => frame.columnUnit === 'bytecode')) return true;
  if (frames.some((frame) => frame.file?.endsWith('InternalBytecode.js'))) return true;
  if (frames.at(-1)?.text.startsWith('at global (')) return true;
  return (
    frames.some((frame) => frame.line === null && frame.text.endsWith(' (native)')) &&
    frames.some((frame) => HERMES_UNNAMED_FRAME.test(frame.text))
  );
}

/** `at total (` */
const HERMES_FRAME_FORMAT = /^at .* \(/;

function asHermesFrame(frame: RawFrame): RawFrame {
  const name = frame.function === 'anonymous' ? null : frame.function;
  // Frames in another style were rewritten by a tool, which may have moved their columns.
  const isSourceText =
    !frame.columnUnit && frame.column !== null && HERMES_FRAME_FORMAT.test(frame.text);
  return isSourceText
    ? { ...frame, function: name, columnUnit: 'utf8' }
    : { ...frame, function: name };
}

/**
 * Hermes prints frames as V8 does, but counts columns in UTF-8 bytes. One frame does not show which
 * engine printed it, so the whole trace is checked, and then its frames are marked.
 */
export function markHermes(message: string, frames: readonly RawFrame[]): readonly RawFrame[] {
  return isHermes(message, frames) ? frames.map(asHermesFrame) : frames;
}
