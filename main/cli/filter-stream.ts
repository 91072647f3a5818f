import { isAscii } from 'node:buffer';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { attemptAsync } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { LogFilter } from '../../app/crashes/filter/log-filter';
import type { FilterOptions } from '../../app/crashes/filter/replacements';
import { PieceDecoder, utf16Of } from '../../app/reports/decode-report';
import { LogSplitter } from '../../app/reports/log-splitter';
import type { Symbolicator } from '../../app/symbolicate/symbolicator';
import { reportFailure } from './output';

/** A trace is written in one go, so after this long with no input the last one is whole. */
const IDLE_MILLISECONDS = 250;
const SPLITTING = { messageLines: 12, longestBlock: LIMITS.filterBytes };

/** Turns bytes into a string and back with no loss, whatever they hold. */
interface Codec {
  toBlock(bytes: Buffer): string;
  toBytes(block: string): Buffer;
  decode(block: string): string | Promise<string>;
  encode(text: string): string;
}

/** One character for each byte. That serves UTF-8, broken or not, and any legacy code page. */
function eightBit(): Codec {
  const decoder = new PieceDecoder();
  return {
    toBlock: (bytes) => bytes.toString('latin1'),
    toBytes: (block) => Buffer.from(block, 'latin1'),
    decode(block) {
      const bytes = Buffer.from(block, 'latin1');
      return isAscii(bytes) ? block : decoder.decode(bytes);
    },
    encode(text) {
      if (!/[^\0-\x7f]/.test(text)) return text;
      return Buffer.from(decoder.encode(text)).toString('latin1');
    },
  };
}

function utf16(isBigEndian: boolean): Codec {
  let odd: Buffer = Buffer.alloc(0);
  const ordered = (bytes: Buffer): Buffer => (isBigEndian ? bytes.swap16() : bytes);
  return {
    toBlock(bytes) {
      const all = Buffer.concat([odd, bytes]);
      odd = all.subarray(all.length - (all.length % 2));
      return ordered(all.subarray(0, all.length - odd.length)).toString('utf16le');
    },
    toBytes: (block) => ordered(Buffer.from(block, 'utf16le')),
    decode: (block) => block,
    encode: (text) => text,
  };
}

/** The pieces of a stream, with a null after each one that is followed by a pause. */
async function* withPauses(input: Readable): AsyncGenerator<Buffer | null> {
  const pieces: AsyncIterator<Buffer> = input[Symbol.asyncIterator]();
  for (;;) {
    const next = pieces.next();
    const waiting = new AbortController();
    const idle = setTimeout(IDLE_MILLISECONDS, null, { signal: waiting.signal }).catch(() => null);
    const first = await Promise.race([next, idle]);
    waiting.abort();
    if (first === null) yield null;
    const { done, value } = await next;
    if (done) return;
    yield value;
  }
}

/** Copies a log to standard output with its traces rewritten. Gives the number that could not be. */
export async function filterStream(
  input: Readable,
  symbolicator: Symbolicator,
  options: FilterOptions,
): Promise<number> {
  const splitter = new LogSplitter(SPLITTING);
  let codec: Codec | undefined;
  const filter = new LogFilter(symbolicator, (text) => codec?.encode(text) ?? text, options);
  const write = async (block: string): Promise<void> => {
    if (!codec || block === '') return;
    const { decode } = codec;
    // Whatever goes wrong, the log itself must get through.
    const rewritten = await attemptAsync(async () => filter.rewrite(block, await decode(block)));
    if (!rewritten.ok) reportFailure(rewritten.error);
    const bytes = codec.toBytes(rewritten.ok ? rewritten.value : block);
    if (!process.stdout.write(bytes)) await once(process.stdout, 'drain');
  };

  for await (const bytes of withPauses(input)) {
    if (!bytes) {
      await write(splitter.takeLines());
      continue;
    }
    if (!codec) {
      const encoding = utf16Of(bytes);
      codec = encoding ? utf16(encoding === 'utf-16be') : eightBit();
    }
    await write(splitter.push(codec.toBlock(bytes)));
  }
  await write(splitter.finish());
  return filter.unplaced;
}
