import ignore from 'ignore';
import type { Problem } from '../../app/api/problems';
import type { Build } from '../../app/artifacts/builds/build';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { attemptAsync, Failure } from '../../app/base/failure';
import { formatCount, plural } from '../../app/base/wording/quantities';
import { type Gate, passes } from '../../app/inspect/validate/gate';
import {
  isWorthValidating,
  type ReleaseValidation,
  validateReleases,
} from '../../app/inspect/validate/release/validate-releases';
import { validationSteps } from '../../app/inspect/validate/validate';
import type { LocalEngine } from '../engine/local-engine';
import { openEngine, type PrintOptions } from './open-engine';
import { type OpenedInput, openInput, releasesIn } from './open-input';
import { EXIT_FAILED, printJson, printLines, reportFailedInput } from './output';
import { finishWithProgress } from './progress';
import { fileJson, releaseJson } from './validate-json';
import { fileLines, releaseLines } from './validate-text';
import { warnAboutUnusedCodes } from './validate-unused-codes';

interface ValidateOptions extends PrintOptions, Gate {
  readonly exclude?: string[];
  readonly requireDebugIds?: boolean;
}

type Validation = { readonly problems: readonly Problem[] } | ReleaseValidation;

function validateFolder(
  workspace: Workspace,
  input: string,
  opened: OpenedInput,
  { exclude = [], requireDebugIds = false }: ValidateOptions,
): ReleaseValidation {
  const excluded = ignore({ allowRelativePaths: true }).add(exclude);
  const isChecked = (build: Build): boolean =>
    isWorthValidating(build) && !excluded.ignores(workspace.nameOf(build));
  const releases = releasesIn(workspace, opened)
    .map(({ name, builds }) => ({ name, builds: builds.filter(isChecked) }))
    .filter(({ builds }) => builds.length > 0);
  if (releases.length === 0) {
    const cause = opened.builds.some(isWorthValidating) ? ', other than those excluded' : '';
    throw new Failure('empty-folder', `${input} has no scripts or source maps to check${cause}.`);
  }
  const total = plural(releases.flatMap(({ builds }) => builds).length, 'file');
  let done = 0;
  const steps = validateReleases(workspace, releases, {
    skipped: opened.skipped,
    requiresDebugIds: requireDebugIds,
    onChecked: (count) => {
      done = count;
    },
  });
  return finishWithProgress(steps, () => `Checking ${input}: ${formatCount(done)} of ${total}`);
}

async function validateInput(
  engine: LocalEngine,
  input: string,
  options: ValidateOptions,
): Promise<Validation> {
  const { workspace } = engine;
  const opened = await openInput(engine, input);
  try {
    const [build] = opened.builds;
    if (!opened.isFile || !build) return validateFolder(workspace, input, opened, options);
    const steps = validationSteps(workspace.files, build, workspace.stageOf(build));
    return { problems: finishWithProgress(steps, () => `Checking ${input}`) };
  } finally {
    workspace.close(opened.path);
  }
}

function print(input: string, found: Validation, options: ValidateOptions): void {
  if ('releases' in found) {
    if (options.json) printJson(releaseJson(input, found, options));
    else printLines(releaseLines(input, found, options));
  } else if (options.json) printJson(fileJson(input, found.problems, options));
  else printLines(fileLines(input, found.problems, options));
}

export async function validateCommand(inputs: string[], options: ValidateOptions): Promise<void> {
  const engine = await openEngine(options);
  const problems: Problem[] = [];
  for (const input of inputs) {
    const result = await attemptAsync(() => validateInput(engine, input, options));
    if (!result.ok) {
      reportFailedInput(input, result.error, options.json);
      continue;
    }
    print(input, result.value, options);
    if (!passes(options, result.value.problems)) process.exitCode = EXIT_FAILED;
    problems.push(...result.value.problems);
  }
  warnAboutUnusedCodes(options, problems);
}
