import { expect, test } from 'vitest';
import { findTraces } from '../../../app/crashes/filter/find-traces';
import { TracePacker, TraceUnpacker } from '../../../app/crashes/filter/pack-traces';

const trace = (message: string, column = 2) => `${message}\n    at a (app.js:1:${column})\n`;
const tracesIn = (block: string) => findTraces(block, block, (text) => text);

test('a trace is sent once, and its repeats keep their own places in the block', () => {
  const packed = new TracePacker().pack(
    tracesIn(trace('Error: order 1') + trace('Error: order 22') + trace('Error: order 1', 3)),
  );
  expect(JSON.parse(packed.added).traces).toHaveLength(2);
  const found = new TraceUnpacker().unpack(packed);
  expect(found.map(({ spans }) => spans)).toEqual([[[19, 36]], [[57, 74]], [[94, 111]]]);
  expect(found[1].printed).toBe(found[0].printed);
  expect(found.map(({ isRepeat }) => isRepeat)).toEqual([false, true, false]);
  expect(found[2].printed.trace.frames[0].column).toBe(3);
});

test('a frame is sent once, whatever stack it is in', () => {
  const [packer, unpacker] = [new TracePacker(), new TraceUnpacker()];
  const [first] = unpacker.unpack(packer.pack(tracesIn(trace('Error: full'))));
  const packed = packer.pack(tracesIn(`${trace('Error: empty', 3)}    at a (app.js:1:2)\n`));
  expect(JSON.parse(packed.added).frames).toHaveLength(1);
  const { frames } = unpacker.unpack(packed)[0].printed.trace;
  expect(frames.map(({ column }) => column)).toEqual([3, 2]);
  expect(frames[1]).toBe(first.printed.trace.frames[0]);
});

test.each([0, 200, 10_000])('blocks come through whole when %i characters are kept', (kept) => {
  const [packer, unpacker] = [new TracePacker(kept), new TraceUnpacker()];
  const caused = `${trace('Error: full')}Caused by: ${trace('Error: empty', 4)}`;
  const inFields = '{"message":"Error: full","stack":[{"function":"a","file":"b.js","line":1}]}';
  const blocks = [trace('Error: full'), caused, inFields, trace('Error: other'), caused, 'INFO'];
  for (const block of blocks) {
    const found = tracesIn(block);
    const unpacked = unpacker.unpack(packer.pack(found));
    expect(unpacked.map(({ printed, spans }) => ({ printed, spans }))).toEqual(found);
  }
  expect(tracesIn(inFields)).toMatchObject([{ spans: null }]);
});
