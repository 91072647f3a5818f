import { join } from 'node:path';
import { officialCommand, offlineCommand } from '../../scripts/runtime/electron';
import { IS_LINUX } from '../../scripts/runtime/programs';
import { x11Command, x11Environment } from '../../scripts/runtime/x11';

/** The command that starts the app. Without a display, it says how to get one and returns null. */
export async function appCommand(benchmark: string) {
  if (!IS_LINUX || process.env.DISPLAY)
    return x11Command(officialCommand() ?? (await offlineCommand()));
  console.log(
    `The ${benchmark} benchmark needs a display. Run it as: xvfb-run -a npm run bench ${benchmark}`,
  );
  return null;
}

/** Keeps the app's history, settings and index cache in a folder of the benchmark's. */
export function appEnvironment(profile: string) {
  return { ...x11Environment(), MAPSCOPE_HOME: join(profile, 'home'), XDG_CACHE_HOME: profile };
}
