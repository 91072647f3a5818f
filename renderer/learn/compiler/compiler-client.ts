import { type Compilation, type CompileRequest, failedWith } from './compilation';

let worker: Worker | null = null;
let lastCompilation: Promise<unknown> = Promise.resolve();

function askWorker(request: CompileRequest): Promise<Compilation> {
  worker ??= new Worker(new URL('./compiler-worker.ts', import.meta.url), { type: 'module' });
  const running = worker;
  return new Promise((settle) => {
    running.onmessage = ({ data }: MessageEvent<Compilation>) => settle(data);
    running.onerror = (event) => {
      event.preventDefault();
      running.terminate();
      worker = null;
      settle(
        failedWith('The compiler could not be started. Change the text or an option to retry.'),
      );
    };
    running.postMessage(request);
  });
}

/** The first call loads the compiler. Calls take turns, since replies carry no ID. */
export function compileInWorker(request: CompileRequest): Promise<Compilation> {
  const compilation = lastCompilation.then(() => askWorker(request));
  lastCompilation = compilation;
  return compilation;
}
