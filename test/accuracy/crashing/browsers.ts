import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { text } from 'node:stream/consumers';
import { CHROMIUM_ARGUMENTS, findChromium } from '../../../scripts/runtime/chromium';
import { IS_ROOT } from '../../../scripts/runtime/programs';

const WORKER_SECONDS = 30;

/** With no name look-ups, Firefox reaches nothing but the server on loopback. */
const FIREFOX_SETTINGS = `user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);`;

const COMMANDS = {
  chromium: (profile: string) => [
    findChromium(),
    ...CHROMIUM_ARGUMENTS,
    ...(IS_ROOT ? ['--no-sandbox'] : []),
    ...['--headless', '--disable-gpu', '--remote-debugging-port=0', `--user-data-dir=${profile}`],
  ],
  firefox: (profile: string) => {
    writeFileSync(`${profile}/user.js`, FIREFOX_SETTINGS);
    return ['firefox-esr', '--headless', '--no-remote', '--profile', profile];
  },
};

export interface Job {
  bundle: string;
  /** Scripts to run before and after the bundle. The second calls `done` with its result. */
  before: string;
  after: string;
}

/** Each job gets a worker of its own, which is ended if it does not return. */
const page = (count: number) => `<script type="module">
const results = [];
for (let job = 0; job < ${count}; job++) {
  const worker = new Worker('/' + job + '/worker.js');
  results.push(await new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    setTimeout(resolve, ${WORKER_SECONDS * 1000}, '[]');
  }));
  worker.terminate();
}
fetch('/results', { method: 'POST', body: JSON.stringify(results) });
</script>`;

function script({ bundle, before, after }: Job, name: string) {
  if (name === 'app.js') return readFileSync(bundle);
  return `var done = (result) => postMessage(result);\n${before}\nimportScripts('app.js');\n${after}`;
}

/** Gives what each job passed to `done`. */
export async function runInBrowser(browser: keyof typeof COMMANDS, jobs: Job[]): Promise<string[]> {
  const server = createServer(async (request, response) => {
    const [, job, name] = request.url.split('/');
    if (job === 'results') server.emit('results', JSON.parse(await text(request)));
    response.setHeader('content-type', `text/${name ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(name ? script(jobs[job], name) : page(jobs.length));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const profile = mkdtempSync(`${tmpdir()}/browser-`);
  const [program, ...args] = COMMANDS[browser](profile);
  const url = `http://127.0.0.1:${server.address().port}/`;
  const running = spawn(program, [...args, url], { stdio: 'ignore', detached: true });
  const ended = once(running, 'exit');
  const [results] = await Promise.race([once(server, 'results'), ended.then(() => [null])]);
  // The whole group, since a helper process would go on writing to the profile.
  if (results) process.kill(-running.pid, 'SIGKILL');
  await ended;
  server.close().closeAllConnections();
  rmSync(profile, { recursive: true, force: true, maxRetries: 10, retryDelay: 500 });
  if (!results) throw new Error(`${browser} ended before it had run every bundle.`);
  return results;
}
