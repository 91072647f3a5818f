import { isLessonFile } from '../../app/api/lesson-file';
import { Failure } from '../../app/base/failure';
import { loadIsolatedParser } from '../engine/oxc-syntax';
import { checkProfileSize } from '../files/check-profile-size';
import { isProfileAt } from '../files/profile-file';
import { readLesson } from '../files/read-lesson';
import { absolutePath } from '../files/system-paths';
import { startServer } from '../server/server';
import { type KnownBugsOptions, openKnownBugs } from './known-bugs';
import { type MapOptions, openEngine, openPaths } from './open-engine';
import { printLines, warn } from './output';

interface ServeOptions extends MapOptions, KnownBugsOptions {
  readonly port: number;
}

/** The one path that is a profile, if any. Throws a `Failure` if it cannot be served. */
async function findProfile(paths: readonly string[]): Promise<string | null> {
  const areProfiles = await Promise.all(paths.map(isProfileAt));
  const [first, second] = paths.filter((_, index) => areProfiles[index]);
  if (first === undefined) return null;
  if (second !== undefined)
    throw new Failure('bad-request', `The page shows one profile. Name ${first} or ${second}.`);
  checkProfileSize(first);
  return first;
}

export async function serveCommand(paths: string[], options: ServeOptions): Promise<void> {
  // A file that is missing or bad stops the server now. Later, it is only reported.
  openKnownBugs(options);
  const engine = await openEngine(options, {
    reach: 'opened-only',
    watches: true,
    parseSyntax: await loadIsolatedParser(),
  });
  const lessons = await Promise.all(paths.filter(isLessonFile).map(readLesson));
  const profile = await findProfile(paths.filter((path) => !isLessonFile(path)));
  const builds = paths.filter((path) => !isLessonFile(path) && path !== profile);
  await openPaths(engine, 'artifacts', builds);
  if (process.exitCode) return;

  const url = await startServer(engine, {
    port: options.port,
    launchPaths: paths.map((path) => absolutePath(path)),
    lessons,
    profile: profile && absolutePath(profile),
    knownBugsFile: options.knownBugs === undefined ? null : absolutePath(options.knownBugs),
    fetchSeconds: options.timeout,
    onNotice: warn,
  });
  printLines([
    `Mapscope is at ${url}`,
    'Reports can be posted to /symbolicate there, with the same token.',
    'Open that address in a browser on this machine. Press Ctrl+C to stop.',
  ]);
  // Call `process.exit` on a signal, so that the `exit` handler runs and deletes uploaded files.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(0));
}
