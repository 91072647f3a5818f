import { attempt, type Result, toReason } from '../../app/base/failure';
import { answerCall } from '../../app/engine/engine';
import { LocalEngine } from '../engine/local-engine';
import type { EngineTask, FromEngine, ToEngine } from './engine-messages';
import { loadReportingParser } from './reporting-parser';
import { SystemProxyQuestions } from './system-proxy-questions';

// The entry point of the engine's utility process. Reading and parsing happen here, so that they
// never block the window.

function send(message: FromEngine): void {
  process.parentPort.postMessage(message);
}

const crashedSources = process.argv.slice(2);
const parser = loadReportingParser(crashedSources, (source) => send({ type: 'parsing', source }));
const systemProxy = new SystemProxyQuestions(send);
const ready = parser.then((parseSyntax) => {
  const engine = new LocalEngine({ parseSyntax, watches: true, findSystemProxy: systemProxy.ask });
  engine.workspace.subscribe((event) => send({ type: 'event', event }));
  return engine;
});

async function perform(task: EngineTask): Promise<Result<unknown>> {
  const engine = await ready;
  if (task.type === 'call') {
    const reply = await answerCall(engine.workspace, task.method, task.request);
    return reply.ok ? attempt(() => JSON.stringify(reply.value)) : reply;
  }
  if (task.type === 'proxy-found') return systemProxy.receive(task);
  if (task.type === 'network') {
    return attempt(() => {
      engine.setNetwork(task.settings);
      return null;
    });
  }
  const opened = await engine.open(task.path, task.role);
  return opened.ok ? { ok: true, value: null } : opened;
}

process.parentPort.on('message', async ({ data }: { data: ToEngine }) => {
  // If the engine could not start, as without its native parser, each request must still get a reply.
  const result = await perform(data.task).catch(
    (error): Result<never> => ({ ok: false, error: toReason(error) }),
  );
  send({ type: 'reply', id: data.id, result });
});
