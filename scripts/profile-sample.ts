import { Session } from 'node:inspector/promises';
import { Script } from 'node:vm';

const RUNS = 3000;
const SAMPLING_MICROSECONDS = 200;

/** A CPU profile of many runs of the sample program, as if it were served from `url`. */
export async function profileSample(code: string, url: string): Promise<string> {
  const program = new Script(code, { filename: url });
  // The loop is a script with no name, so that the profile holds no path of this computer.
  const loop = new Script(
    `(run) => { for (let count = 0; count < ${RUNS}; count++) try { run(); } catch {} }`,
    { filename: '' },
  ).runInThisContext();

  // tsx turns this on, and it would fill the profile with the work of mapping each error.
  process.setSourceMapsEnabled(false);
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await session.post('Profiler.start');
  loop(program.runInThisContext.bind(program));
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();
  return `${JSON.stringify(profile).replaceAll(import.meta.url, '')}\n`;
}
