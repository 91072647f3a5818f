import { existsSync } from 'node:fs';
import { join } from 'pathe';
import { MAIN_FOLDER } from '../../locations';
import { hashOfSource, type RunParser } from '../native-parser';
import type { ParseReply, ParseRequest, RelayData } from './messages';

/** Far longer than the largest source takes. A relay that is silent for this long has died. */
const MAX_WAIT_MILLISECONDS = 60_000;

/** Sends a request, and blocks until its reply. Returns null if the relay is gone. */
type Relay = (request: ParseRequest) => ParseReply | null;

function startRelay(): Relay {
  const script = join(MAIN_FOLDER, 'parser-relay.cjs');
  // A program that bundles the library may leave the script behind. In an Electron app, starting
  // `process.execPath` may open that app again.
  if (!existsSync(script) || process.versions.electron) return () => ({ type: 'unavailable' });
  // Imported lazily, since most commands start no thread.
  const threads = process.getBuiltinModule('node:worker_threads');
  const { port1: port, port2 } = new threads.MessageChannel();
  const hasReplied = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: RelayData = { port: port2, hasReplied };
  const worker = new threads.Worker(script, { workerData, transferList: [port2], execArgv: [] });
  // The wait below notices a failure. Without a listener, the event would end this process.
  worker.on('error', () => undefined).unref();
  return (request) => {
    Atomics.store(hasReplied, 0, 0);
    port.postMessage(request);
    Atomics.wait(hasReplied, 0, 0, MAX_WAIT_MILLISECONDS);
    const reply = threads.receiveMessageOnPort(port)?.message ?? null;
    if (!reply) worker.terminate();
    return reply;
  };
}

/** Shared, so that a program with many workspaces has one parser process. */
let relay: Relay | null = null;
const crashedSources = new Set<string>();

/**
 * Runs the parser in a process of its own, which starts on first use and again after a crash. Where
 * no process can start, `fallback` runs instead.
 */
export function isolateParser(fallback: RunParser): RunParser {
  return (text, dialect) => {
    if (crashedSources.size > 0 && crashedSources.has(hashOfSource(text))) return null;
    relay ??= startRelay();
    const reply = relay({ text, dialect });
    if (reply?.type === 'parsed') return reply.output;
    if (reply?.type === 'unavailable') return fallback(text, dialect);
    if (!reply) relay = null;
    crashedSources.add(hashOfSource(text));
    return null;
  };
}
