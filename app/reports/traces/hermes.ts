import type { RawFrame } from '../raw-trace';

/** V8 also printed `(native)` once, but it never called a function `anonymous` or `global`. */
function isHermes(message: string, frames: readonly RawFrame[]): boolean {
  if (message.includes('js engine: hermes')) return true;
  if (frames.some((frame) => frame.columnUnit === 'bytecode')) return true;
  if (frames.some((frame) => frame.file?.endsWith('InternalBytecode.js'))) return true;
  if (frames.at(-1)?.text.startsWith('at global (')) return true;
  return (
    frames.some((frame) => frame.line === null && frame.text.endsWith(' (native)')) &&
    frames.some((frame) => /^at (?:anonymous|global) \(/.test(frame.text))
  );
}

function asHermesFrame(frame: RawFrame): RawFrame {
  const name = frame.function === 'anonymous' ? null : frame.function;
  // Frames in another style were rewritten by a tool, which may have moved their columns.
  const isSourceText = !frame.columnUnit && frame.column !== null && /^at .* \(/.test(frame.text);
  return isSourceText
    ? { ...frame, function: name, columnUnit: 'utf8' }
    : { ...frame, function: name };
}

/** Hermes's frames look like V8's and count columns otherwise. Only a whole trace tells them apart. */
export function markHermes(message: string, frames: readonly RawFrame[]): readonly RawFrame[] {
  return isHermes(message, frames) ? frames.map(asHermesFrame) : frames;
}
