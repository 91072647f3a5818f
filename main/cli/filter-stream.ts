import { isAscii } from 'node:buffer';
import { once } from 'node:events';
import { attemptAsync } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { LogFilter } from '../../app/crashes/filter/log-filter';
import type { FilterOptions } from '../../app/crashes/filter/replacements';
import { ChunkDecoder, utf16LabelOf } from '../../app/reports/decode-report';
import { LogSplitter } from '../../app/reports/log-splitter';
import type { Symbolicator } from '../../app/symbolicate/symbolicator';
import type { FilterThread } from './filter-thread';
import { reportFailure } from './output';

/**
 * Programs write a trace all at once. After this long without input, the last trace is complete.
 */
const IDLE_MILLISECONDS = 250;
/**
 * How far the second thread may get ahead. It starts at about what that thread parses in the two
 * seconds that this one may spend on the first maps and sources. Then it shrinks, because a block
 * that waits long is freed only by a full collection.
 */
const READ_AHEAD_LENGTH = { atStart: 32 * 2 ** 20, atLeast: 2 ** 20 };
const NON_ASCII = /[^\0-\x7f]/;
const SPLITTER_OPTIONS = { messageLines: 12, maxBlockLength: LIMITS.filterBytes };

/**
 * Converts between the log's bytes and strings. A block is a string that turns back into exactly
 * the same bytes, even if they are not valid text. `decode` gives a block's readable text, and
 * `encode` turns replacement text into the form of a block.
 */
interface Codec {
  toBlock(bytes: Buffer): string;
  toBytes(block: string): Buffer;
  decode(block: string): string | Promise<string>;
  encode(text: string): string;
}

/** Stores one character for each byte. This suits UTF-8, valid or not, and legacy code pages. */
function singleByteCodec(): Codec {
  const decoder = new ChunkDecoder();
  return {
    toBlock: (bytes) => bytes.toString('latin1'),
    toBytes: (block) => Buffer.from(block, 'latin1'),
    decode(block) {
      const bytes = Buffer.from(block, 'latin1');
      return isAscii(bytes) ? block : decoder.decode(bytes);
    },
    encode(text) {
      if (!NON_ASCII.test(text)) return text;
      return (decoder.isUtf8 ? Buffer.from(text) : Buffer.from(decoder.encode(text))).toString(
        'latin1',
      );
    },
  };
}

function utf16Codec(isBigEndian: boolean): Codec {
  /** The first byte of a code unit that is split between two chunks. */
  let leftoverByte: Buffer = Buffer.alloc(0);
  const swapIfBigEndian = (bytes: Buffer): Buffer => (isBigEndian ? bytes.swap16() : bytes);
  return {
    toBlock(bytes) {
      const all = Buffer.concat([leftoverByte, bytes]);
      leftoverByte = all.subarray(all.length - (all.length % 2));
      return swapIfBigEndian(all.subarray(0, all.length - leftoverByte.length)).toString('utf16le');
    },
    toBytes: (block) => swapIfBigEndian(Buffer.from(block, 'utf16le')),
    decode: (block) => block,
    encode: (text) => text,
  };
}

/** Yields the chunks of a stream, and null each time that the stream goes idle. */
export async function* withPauses(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer | null> {
  const chunks = input[Symbol.asyncIterator]();
  for (;;) {
    const next = chunks.next();
    let timer: NodeJS.Timeout | undefined;
    const idle = new Promise<null>((resolve) => {
      timer = setTimeout(resolve, IDLE_MILLISECONDS, null);
    });
    const first = await Promise.race([next, idle]).finally(() => clearTimeout(timer));
    if (first === null) yield null;
    const { done, value } = await next;
    if (done) return;
    yield value;
  }
}

/**
 * Copies a log to standard output with its traces rewritten. Returns the number of traces that
 * could not be rewritten. A null in `input` says that the log's writer has paused.
 */
export async function filterStream(
  input: AsyncIterable<Buffer | null>,
  symbolicator: Symbolicator,
  options: FilterOptions,
  secondThread: FilterThread | null = null,
): Promise<number> {
  const splitter = new LogSplitter(SPLITTER_OPTIONS);
  let codec: Codec | undefined;
  let thread = secondThread;
  const filter = new LogFilter(symbolicator, (text) => codec?.encode(text) ?? text, options);
  const write = async (block: string): Promise<void> => {
    if (!codec) return;
    const { decode } = codec;
    // If rewriting fails, report the error and copy the block unchanged.
    const rewritten = await attemptAsync(async () => {
      const found = await thread?.receive();
      return filter.rewrite(block, await decode(block), found ?? undefined);
    });
    if (!rewritten.ok) reportFailure(rewritten.error);
    const bytes = codec.toBytes(rewritten.ok ? rewritten.value : block);
    if (!process.stdout.write(bytes)) await once(process.stdout, 'drain');
  };

  const queue: string[] = [];
  let queuedLength = 0;
  let readAhead = READ_AHEAD_LENGTH.atStart;
  const writeDownTo = async (length: number): Promise<void> => {
    while (queuedLength > length) {
      const block = queue.shift() ?? '';
      queuedLength -= block.length;
      readAhead = Math.max(readAhead - block.length / 2, READ_AHEAD_LENGTH.atLeast);
      await write(block);
    }
  };
  const add = async (block: string): Promise<void> => {
    if (block === '') return;
    thread?.send(block);
    queue.push(block);
    queuedLength += block.length;
    await writeDownTo(thread ? readAhead : 0);
  };

  try {
    for await (const bytes of input) {
      if (!bytes) {
        await add(splitter.takeLines());
        continue;
      }
      if (!codec) {
        const encoding = utf16LabelOf(bytes);
        codec = encoding ? utf16Codec(encoding === 'utf-16be') : singleByteCodec();
        if (encoding) thread = null;
      }
      await add(splitter.push(codec.toBlock(bytes)));
    }
    await add(splitter.finish());
  } finally {
    // What was read before a failure is still written.
    await writeDownTo(0);
  }
  return filter.skippedTraces;
}
