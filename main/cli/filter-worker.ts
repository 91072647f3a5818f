import { isAscii, isUtf8 } from 'node:buffer';
import { parentPort } from 'node:worker_threads';
import { attempt } from '../../app/base/failure';
import { decodeUtf8 } from '../../app/base/text/encoding';
import { findTraces } from '../../app/crashes/filter/find-traces';
import { type PackedTraces, TracePacker } from '../../app/crashes/filter/pack-traces';

// The filter's second thread. It gets blocks with one character for each byte, and answers each.

const NON_ASCII = /[^\0-\x7f]/;

const packer = new TracePacker();

function encode(text: string): string {
  return NON_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
}

/** Null leaves the block to the main thread, which knows the log's code page and reports errors. */
function tracesIn(block: string): PackedTraces | null {
  const bytes = Buffer.from(block, 'latin1');
  if (!isUtf8(bytes)) return null;
  const found = attempt(() =>
    findTraces(block, isAscii(bytes) ? block : decodeUtf8(bytes), encode),
  );
  return found.ok ? packer.pack(found.value) : null;
}

parentPort?.on('message', (block: string) => parentPort?.postMessage(tracesIn(block)));
