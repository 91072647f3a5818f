import { type ChildProcess, fork } from 'node:child_process';
import { workerData } from 'node:worker_threads';
import { join } from 'pathe';
import { MAIN_FOLDER } from '../../locations';
import type { ParserOutput } from '../native-parser';
import type { ParseReply, ParseRequest, RelayData } from './messages';

// The entry point of the thread that talks to the parser's process. The engine's own thread cannot,
// since it is blocked while it waits for the tree.

const { port, hasReplied }: RelayData = workerData;
let parser: ChildProcess | null = null;

/** Null if the process ends first. */
function nextMessage<T>(child: ChildProcess): Promise<T | null> {
  return new Promise((resolve) => {
    const settle = (message: T | null): void => {
      child.off('message', settle).off('close', fail).off('error', fail);
      resolve(message);
    };
    const fail = (): void => settle(null);
    child.on('message', settle).on('close', fail).on('error', fail);
  });
}

async function startParser(): Promise<ChildProcess | null> {
  const child = fork(join(MAIN_FOLDER, 'parser-process.cjs'), {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return (await nextMessage(child)) ? child : null;
}

async function parse(request: ParseRequest): Promise<ParseReply> {
  if (!parser?.connected) parser = await startParser();
  if (!parser) return { type: 'unavailable' };
  parser.send(request, () => undefined);
  const answer = await nextMessage<{ output: ParserOutput | null }>(parser);
  return answer ? { type: 'parsed', output: answer.output } : { type: 'crashed' };
}

port.on('message', async (request: ParseRequest) => {
  port.postMessage(await parse(request).catch((): ParseReply => ({ type: 'unavailable' })));
  Atomics.store(hasReplied, 0, 1);
  Atomics.notify(hasReplied, 0);
});
