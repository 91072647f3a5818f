import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromText, fromUtf8 } from '../../../../app/base/text/peek';
import { TextFile } from '../../../../app/base/text/text-file';

test.each([
  ['one long line', ['f(x);', '"é商🛒"']],
  ['every line ending', ['f(x);', '"é商🛒"', '\r\n', '\n', '\r', '\u2028']],
])(
  'peeking gives the same result from bytes as from text, in a large file with %s',
  (_, pieces) => {
    const file = new TextFile(
      fc
        .sample(fc.constantFrom(...pieces), { seed: 3, numRuns: 2001 })
        .join('')
        .repeat(260),
    );
    const [chunked, whole] = [fromUtf8(Buffer.from(file.text)), fromText(file)];
    const reaches = fc.constantFrom(1, 300, 2730, 16_000);
    const property = fc.property(
      fc.nat(file.text.length),
      fc.nat(9),
      reaches,
      (offset, overshoot, reach) => {
        const { line, column } = file.positionOf(offset);
        const position = { line, column: column + overshoot };
        expect(chunked.peek(position, reach)).toEqual(whole.peek(position, reach));
      },
    );
    expect(Buffer.byteLength(file.text)).toBeGreaterThan(2 ** 20);
    fc.assert(property, { seed: 3, numRuns: 300 });
    expect(chunked.peek({ line: file.lineCount, column: 0 }, 1)).toBeNull();
  },
);
