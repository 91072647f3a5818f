import { comparisonMarkdown } from '../../app/api/present/comparison-markdown';
import type { Release } from '../../app/artifacts/releases/release';
import { attemptAsync, type Reason } from '../../app/base/failure';
import { compareBuilds } from '../../app/inspect/compare/comparison';
import type { LocalEngine } from '../engine/local-engine';
import { checkDiffBudgets, type DiffBudgetOptions } from './diff-budgets';
import { diffJson, diffLines } from './diff-output';
import { openEngine, type PrintOptions } from './open-engine';
import { openInput, releasesIn } from './open-input';
import {
  EXIT_FAILED,
  printJson,
  printLines,
  reportFailedInput,
  reportFailure,
  warn,
} from './output';
import { awaitWithProgress } from './progress';

interface DiffOptions extends PrintOptions, DiffBudgetOptions {
  readonly all?: boolean;
  readonly format?: 'text' | 'markdown';
}

interface Side extends Release {
  readonly reasons: readonly Reason[];
  /** The files and folders that could not be read. They are among `reasons` too. */
  readonly skipped: readonly Reason[];
}

/** Null, after reporting why, if the path cannot be read. */
async function openSide(engine: LocalEngine, name: string, json?: boolean): Promise<Side | null> {
  const input = await attemptAsync(() => openInput(engine, name));
  if (!input.ok) {
    reportFailedInput(name, input.error, json);
    return null;
  }
  const { builds, skipped } = input.value;
  const [first, second] = releasesIn(engine.workspace, input.value);
  if (!first || !second) return { name, builds, reasons: skipped, skipped };
  const text = `${name} holds several releases, such as ${first.name} and ${second.name}, which are added together here. Name one release's folder to compare it alone.`;
  return { name, builds, reasons: [{ code: 'several-releases', text }, ...skipped], skipped };
}

export async function diffCommand(
  beforePath: string,
  afterPath: string,
  options: DiffOptions,
): Promise<void> {
  const { json, format, all = false } = options;
  const engine = await openEngine(options);
  const before = await openSide(engine, beforePath, json);
  const after = before && (await openSide(engine, afterPath, json));
  if (!before || !after) return;

  const compared = await awaitWithProgress(
    compareBuilds(engine.workspace, before, after),
    () => `Comparing ${beforePath} with ${afterPath}`,
  );
  const reasons = [...compared.reasons, ...before.reasons, ...after.reasons];
  const comparison = { ...compared, reasons };
  const budgets = await awaitWithProgress(
    checkDiffBudgets(engine.workspace, { before, after }, options),
    () => 'Checking the budgets',
  );
  if (json) printJson(diffJson(comparison, budgets));
  else if (format === 'markdown') printLines([comparisonMarkdown(comparison, all, budgets)]);
  else printLines(diffLines(comparison, all, budgets));

  const failed = budgets.filter(({ passed }) => !passed);
  if (failed.length > 0) process.exitCode = EXIT_FAILED;
  // JSON and Markdown usually go to a file, and a job's log should still say why it failed.
  if (json || format === 'markdown')
    for (const { text } of failed) warn({ code: 'over-budget', text });
  // A file that was skipped may be the one that breaks a budget.
  if (budgets.length > 0) [...before.skipped, ...after.skipped].forEach(reportFailure);
}
