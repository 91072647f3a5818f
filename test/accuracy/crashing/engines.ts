import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { type Job, runInBrowser } from './browsers';
import { CACHE, hermesProgram } from './packages';
import { toEs5 } from './tool-chains';

const DRIVER = readFileSync(new URL('call-everything.js', import.meta.url), 'utf8');
const EXPORT_MILLISECONDS = 1500;
const SHELL_MILLISECONDS = 25_000;
/** Marks the line with the result, among whatever else a shell prints. */
const MARK = 'CRASHES ';

/**
 * The exports that do not hang on any bad argument. This runs in V8, the only engine here that can
 * be interrupted.
 */
export function returningExports(bundle: string, global: string): string[] {
  const fresh = () => {
    const context = createContext({}, { microtaskMode: 'afterEvaluate' });
    runInContext(`${DRIVER}\n${readFileSync(bundle, 'utf8')}`, context);
    return context;
  };
  let context = fresh();
  return [...runInContext(`functionNames(${global})`, context)].filter((name) => {
    try {
      const call = `callExport(${global}, ${JSON.stringify(name)}, {})`;
      runInContext(call, context, { timeout: EXPORT_MILLISECONDS });
      return true;
    } catch {
      context = fresh();
      return false;
    }
  });
}

export function jobFor(bundle: string, global: string, names: string[]): Job {
  const after = `callEverything(${global}, ${JSON.stringify(names)}, done);`;
  return { bundle, before: DRIVER, after };
}

function resultOf(program: string, args: string[]) {
  const options = { encoding: 'utf8', timeout: SHELL_MILLISECONDS, maxBuffer: 2 ** 30 } as const;
  const { stdout, error } = spawnSync(program, args, options);
  if (error && error.code !== 'ETIMEDOUT') throw error;
  const line = stdout.split('\n').find((each) => each.startsWith(MARK));
  return line?.slice(MARK.length) ?? '[]';
}

const PRINTS = `var done = function (result) { print('${MARK}' + result); };`;
const AS_A_SHELL = `var print = console.log;
var load = (filename) => require('vm').runInThisContext(require('fs').readFileSync(filename, 'utf8'), { filename });
process.on('unhandledRejection', () => {}).on('uncaughtException', () => {});`;

const shell =
  (program: string, prelude = '') =>
  (jobs: Job[]) =>
    jobs.map(({ bundle, before, after }) => {
      const script = [prelude, PRINTS, before, `load(${JSON.stringify(bundle)});`, after];
      writeFileSync(`${CACHE}/run.cjs`, script.join('\n'));
      return resultOf(program, [`${CACHE}/run.cjs`]);
    });

/** Hermes loads one file, so the driver follows the bundle in it. It runs promises on timers. */
export async function hermesDriver({ before, after }: Job) {
  const timers = 'var realTimer = setTimeout;';
  const restore = 'globalThis.setImmediate = function (run) { realTimer(run, 0); };';
  return (await toEs5([PRINTS, timers, before, restore, after].join('\n'))).code;
}

async function hermesOnText(jobs: Job[]) {
  const results = [];
  for (const job of jobs) {
    writeFileSync(`${CACHE}/app.js`, `${readFileSync(job.bundle)}\n${await hermesDriver(job)}`);
    results.push(resultOf(await hermesProgram('hermes'), ['-w', `${CACHE}/app.js`]));
  }
  return results;
}

async function hermesOnBytecode(jobs: Job[]) {
  const hermes = await hermesProgram('hermes');
  return jobs.map(({ bundle }) => resultOf(hermes, ['-b', bundle]));
}

/** V8 makes up a URL for a module that is compiled from bytes. */
function nodeOnWasm(jobs: Job[]) {
  const load = `var load = (path) => {
  const module = new WebAssembly.Module(require('fs').readFileSync(path));
  globalThis.library = new WebAssembly.Instance(module).exports;
};`;
  return shell(process.execPath, `${AS_A_SHELL}\n${load}`)(jobs);
}

/**
 * Each engine returns the crashes of each job as JSON: an empty list if it cannot run the bundle.
 */
export const ENGINES: Record<string, (jobs: Job[]) => string[] | Promise<string[]>> = {
  node: shell(process.execPath, AS_A_SHELL),
  chromium: (jobs) => runInBrowser('chromium', jobs),
  firefox: (jobs) => runInBrowser('firefox', jobs),
  spidermonkey102: shell('js102'),
  spidermonkey78: shell('js78'),
  javascriptcore: shell('jsc'),
  hermes: hermesOnText,
  'hermes bytecode': hermesOnBytecode,
  webassembly: nodeOnWasm,
};
