import { readFileSync } from 'node:fs';
import { profileJson } from '../../app/api/present/profile-text';
import type { ProfileSummary } from '../../app/api/profile';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { attemptAsync } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { decodeText } from '../../app/base/text/encoding';
import { nameProfile } from '../../app/profiles/name-profile';
import { readProfile } from '../../app/profiles/read-profile';
import { rewriteProfile } from '../../app/profiles/rewrite-profile';
import { summariseProfile } from '../../app/profiles/summarise-profile';
import { checkProfileSize } from '../files/check-profile-size';
import { decompress } from '../files/decompress';
import { withFileErrors } from '../files/file-errors';
import { absolutePath } from '../files/system-paths';
import { writeFiles } from '../tools/write-files';
import { openEngine, openPaths, type PrintOptions } from './open-engine';
import { printJson, printLines, reportFailedInput, warnAboutInput } from './output';
import { profileLines } from './profile-lines';
import { finishWithProgress, showProgress } from './progress';
import { loadWatchedParser } from './watched-parser';

interface ProfileOptions extends PrintOptions {
  readonly artifacts?: string[];
  readonly build?: string[];
  readonly output?: string;
  readonly top: number;
}

function readText(path: string): string {
  checkProfileSize(path);
  return withFileErrors(path, () =>
    decodeText(decompress(path, readFileSync(path), LIMITS.profileBytes)),
  );
}

/** The opened files and archives, and the bundles and maps in the opened folders. */
function openFilesOf({ roots, catalog }: Workspace): string[] {
  const inBuilds = catalog.local.builds.flatMap(({ id, map }) =>
    map.kind === 'missing' ? [id] : [id, map.path],
  );
  return [...roots.keys(), ...inBuilds];
}

async function runProfile(input: string, options: ProfileOptions): Promise<ProfileSummary> {
  const text = readText(input);
  const recording = readProfile(input, text);
  const engine = await openEngine(options, { parseSyntax: await loadWatchedParser() });
  const { workspace } = engine;
  await openPaths(engine, 'artifacts', options.artifacts);
  const forced = await openPaths(engine, 'artifacts', options.build);
  const named = finishWithProgress(
    nameProfile(workspace, recording, forced),
    () => `Naming the functions of ${input}`,
  );
  const summary = summariseProfile(recording, named);
  if (options.output === undefined) return summary;

  showProgress(() => `Writing ${options.output}`);
  const output = {
    path: absolutePath(options.output),
    text: rewriteProfile(workspace.parser, text, named),
  };
  const inputs = [input, ...openFilesOf(workspace)];
  writeFiles([output], { inputs, alreadyWritten: [], replaces: true, confinedTo: null });
  return summary;
}

export async function profileCommand(input: string, options: ProfileOptions): Promise<void> {
  const summary = await attemptAsync(() => runProfile(input, options));
  if (!summary.ok) return reportFailedInput(input, summary.error, options.json);
  for (const warning of summary.value.warnings) warnAboutInput(input, warning);
  if (options.json) printJson({ input, ...profileJson(summary.value) });
  else printLines(profileLines(summary.value, options));
}
