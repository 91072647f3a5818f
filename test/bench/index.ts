import { cpus } from 'node:os';
import { benchColdTrace } from './cold-trace';

import { benchIndexing } from './indexing';
import { benchLaunch } from './launch';
import { benchLogs } from './logs';
import { benchProfile } from './profile';
import { benchReleases } from './releases';
import { benchValidate } from './validate';
import { benchWindow } from './window';

const BENCHMARKS = {
  trace: benchColdTrace,
  releases: benchReleases,
  validate: benchValidate,
  indexing: benchIndexing,
  logs: benchLogs,
  profile: benchProfile,
  window: benchWindow,
  launch: benchLaunch,
};

const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log();
  await run();
}
