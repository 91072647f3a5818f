import { describe, expect, test } from 'vitest';
import { readWasmFunctions } from '../../../../app/maps/wasm-functions';
import { engineWith } from '../../../support/engine';
import { mapOf } from '../../../support/maps';

const sized = (bytes: number[]) => [bytes.length, ...bytes];
const section = (id: number, ...entries: number[][]) => [
  id,
  ...sized([entries.length, ...entries.flat()]),
];
const name = (text: string) => sized([...Buffer.from(text)]);
const body = (...code: number[]) => sized([0, ...code, 0x0b]);
const [UNREACHABLE, NOP, CALL] = [0x00, 0x01, 0x10];
const SOURCE = 'void sink() {\n  __builtin_trap();\n}\nvoid sail() {\n  sink();\n}\n';

/** A module in which `sail` calls `sink`, which traps. Each begins with `padding` idle instructions. */
function release(padding: number) {
  const idle = Array(padding).fill(NOP);
  const bytes = Buffer.from([
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, [0x60, 0, 0]),
    ...section(
      2,
      [...name('env'), ...name('memory'), 2, 1, 1, 2],
      [...name('env'), ...name('log'), 0, 0],
    ),
    ...section(3, [0], [0]),
    ...section(7, [...name('sail'), 0, 2]),
    ...section(10, body(...idle, UNREACHABLE), body(...idle, CALL, 1)),
  ]);
  const call = bytes.length - 3;
  const trap = call - padding - 4;
  const segments = [
    [trap, 0, 1, 2],
    [call, 0, 4, 2],
  ];
  const map = mapOf([segments], { sources: ['boat.c'], sourcesContent: [SOURCE] });
  return { bytes, files: { 'boat.wasm': bytes, 'boat.wasm.map': map } };
}

function crashOf(bytes: Buffer) {
  const env = { memory: new WebAssembly.Memory({ initial: 1, maximum: 2 }), log() {} };
  try {
    new WebAssembly.Instance(new WebAssembly.Module(bytes), { env }).exports.sail();
  } catch ({ stack }) {
    const lines = stack.split('\n').slice(0, 3);
    return lines.join('\n').replace(/wasm:\/\/wasm\/\w+/g, 'https://sea.test/boat.wasm');
  }
}

describe('a real trap in WebAssembly', () => {
  const crashed = release(1);
  const answer = async (files: Record<string, unknown>) =>
    (await engineWith(files)).report(crashOf(crashed.bytes)).traces[0];

  test('fits its own module', async () => {
    const { builds, frames } = await answer(crashed.files);
    expect(builds[0]).toMatchObject({ doubts: [], chosen: { fit: { fitting: 2, frames: 2 } } });
    expect(frames.map(({ original }) => original.line)).toEqual([2, 5]);
  });

  test.each([0, 3, 9])('doubts one with %i idle instructions in each function', async (padding) => {
    const { builds } = await answer(release(padding).files);
    expect(builds[0].doubts).toMatchObject([{ code: 'poor-fit' }]);
  });
});

test('imported functions count in the numbering, and other imports do not', () => {
  const { bytes } = release(0);
  const end = bytes.length;
  expect(readWasmFunctions(bytes)).toEqual({ imported: 1, starts: [end - 9, end - 5, end] });
});
