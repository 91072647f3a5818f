import type { Build } from '../../app/artifacts/builds/build';
import type { Release } from '../../app/artifacts/releases/release';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { attemptAsync, unwrap } from '../../app/base/failure';
import type { Compression } from '../../app/base/ports';
import { sanitize } from '../../app/base/wording/sanitize';
import { type ChunkSizes, checkBudgets, describeBudget } from '../../app/inspect/size/budgets';
import { compressedSizes } from '../../app/inspect/size/compressed-size';
import { chunkPath, rawSize } from '../../app/inspect/size/measure-chunks';
import { releaseSizeReport } from '../../app/inspect/size/release-report';
import { sizeReport } from '../../app/inspect/size/size-report';
import { openEngine, type PrintOptions } from './open-engine';
import { type OpenedInput, openInput, releasesIn } from './open-input';
import {
  colours,
  EXIT_FAILED,
  printJson,
  printLines,
  reportFailedInput,
  reportFailure,
  warn,
} from './output';
import { awaitWithProgress, finishWithProgress } from './progress';
import type { BudgetOptions } from './size-budget-options';
import { compressedFields, fileJson, releaseJson } from './size-json';
import { type CompressedSizes, fileLines, releaseLines } from './size-text';

interface SizeOptions extends PrintOptions, BudgetOptions {
  readonly all?: boolean;
  readonly gzip?: boolean;
  readonly brotli?: boolean;
}

/** One file or one release. */
interface SizeResult {
  readonly chunks: readonly ChunkSizes[];
  readonly json: () => object;
  readonly lines: () => string[];
}

/** Works out only the sizes that a flag or a budget asks for. */
async function compress(
  workspace: Workspace,
  builds: readonly Build[],
  options: SizeOptions,
): Promise<CompressedSizes> {
  const { budget = [], chunkBudget = [] } = options;
  const inBudgets = new Set([...budget, ...chunkBudget].map(({ kind }) => kind));
  const compressed = new Map<Compression, Array<number | null>>();
  for (const compression of ['gzip', 'brotli'] as const) {
    if (!options[compression] && !inBudgets.has(compression)) continue;
    const sizes = compressedSizes(workspace, builds, compression);
    compressed.set(
      compression,
      await awaitWithProgress(sizes, () => `Compressing with ${compression}`),
    );
  }
  return compressed;
}

async function measureFile(
  workspace: Workspace,
  input: string,
  build: Build,
  options: SizeOptions,
): Promise<SizeResult> {
  const report = finishWithProgress(
    sizeReport(unwrap(workspace.stageOf(build)), build),
    () => `Measuring ${input}`,
  );
  const compressed = await compress(workspace, [build], {
    ...options,
    gzip: options.gzip || options.json,
  });
  const raw = report.measured === 'file' ? report.root.bytes : rawSize(workspace, build);
  return {
    chunks: [
      { name: chunkPath(build), raw, ...compressedFields(compressed, ([size]) => size ?? null) },
    ],
    json: () => fileJson(input, report, compressed),
    lines: () => fileLines(input, report, compressed, options.all ?? false),
  };
}

async function measureRelease(
  workspace: Workspace,
  input: string,
  title: string,
  release: Release,
  options: SizeOptions,
): Promise<SizeResult> {
  const report = finishWithProgress(
    releaseSizeReport(workspace, release),
    () => `Measuring ${title}`,
  );
  const builds = report.chunks.map(({ build }) => workspace.buildById(build));
  const compressed = await compress(workspace, builds, { ...options, gzip: true });
  return {
    chunks: report.chunks.map(({ name, bytes, measured }, index) => ({
      name,
      raw: measured === 'file' ? bytes : null,
      ...compressedFields(compressed, (sizes) => sizes[index] ?? null),
    })),
    json: () => releaseJson(input, report, compressed),
    lines: () => releaseLines(title, report, compressed, options.all ?? false),
  };
}

function printResult({ chunks, json, lines }: SizeResult, options: SizeOptions): void {
  const budgets = checkBudgets(chunks, options.budget ?? [], options.chunkBudget ?? []);
  if (budgets.some(({ passed }) => !passed)) process.exitCode = EXIT_FAILED;
  if (options.json) {
    printJson({ ...json(), budgets: budgets.length > 0 ? budgets : undefined });
    return;
  }
  const verdicts = budgets.map((result) =>
    (result.passed ? colours.green : colours.red)(sanitize(describeBudget(result))),
  );
  printLines(verdicts.length > 0 ? [...lines(), '', ...verdicts] : lines());
}

async function printInput(
  workspace: Workspace,
  input: string,
  opened: OpenedInput,
  options: SizeOptions,
): Promise<void> {
  const [build] = opened.builds;
  if (opened.isFile && build) {
    printResult(await measureFile(workspace, input, build, options), options);
    return;
  }
  // A file that was skipped may be the one that breaks a budget.
  opened.skipped.forEach(options.budget || options.chunkBudget ? reportFailure : warn);
  const releases = releasesIn(workspace, opened);
  for (const [index, release] of releases.entries()) {
    const title = releases.length > 1 ? `${input}, release ${release.name}` : input;
    if (index > 0 && !options.json) printLines(['']);
    printResult(await measureRelease(workspace, input, title, release, options), options);
  }
}

export async function sizeCommand(inputs: string[], options: SizeOptions): Promise<void> {
  const engine = await openEngine(options);
  for (const input of inputs) {
    const printed = await attemptAsync(async () => {
      const opened = await openInput(engine, input);
      try {
        await printInput(engine.workspace, input, opened, options);
      } finally {
        engine.workspace.close(opened.path);
      }
    });
    if (!printed.ok) reportFailedInput(input, printed.error, options.json);
  }
}
