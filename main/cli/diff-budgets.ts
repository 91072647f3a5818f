import type { BeforeAfter } from '../../app/api/comparison';
import { sumOrNull } from '../../app/api/present/size-text';
import type { SizeKind } from '../../app/api/sizes';
import type { Release } from '../../app/artifacts/releases/release';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { attempt } from '../../app/base/failure';
import {
  checkGrowth,
  describeGrowth,
  type GrowthBudget,
  type GrowthResult,
} from '../../app/inspect/compare/growth-budgets';
import { comparedBuilds } from '../../app/inspect/compare/measured-release';
import { type BudgetResult, checkBudgets, describeBudget } from '../../app/inspect/size/budgets';
import { compressedSize } from '../../app/inspect/size/compressed-size';
import { chunkPath } from '../../app/inspect/size/measure-chunks';
import type { BudgetOptions } from './size-budget-options';

export interface DiffBudgetOptions extends BudgetOptions {
  readonly growthBudget?: GrowthBudget[];
}

export type CheckedBudget = (BudgetResult | GrowthResult) & { readonly text: string };

type Chunk = { name: string } & { [kind in SizeKind]?: number | null };

async function chunksOf(
  workspace: Workspace,
  { builds }: Release,
  budgets: ReadonlyArray<{ readonly kind: SizeKind }>,
): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for (const build of comparedBuilds(builds)) {
    const { bundlePath } = build;
    const chunk: Chunk = { name: chunkPath(build) };
    for (const { kind } of budgets) {
      if (kind !== 'raw') chunk[kind] = await compressedSize(workspace, build, kind);
      else if (bundlePath) {
        const read = attempt(() => workspace.files.read(bundlePath).length);
        chunk.raw = read.ok ? read.value : null;
      }
    }
    chunks.push(chunk);
  }
  return chunks;
}

/** `--budget` and `--chunk-budget` apply to the later release. */
export async function checkDiffBudgets(
  workspace: Workspace,
  releases: BeforeAfter<Release>,
  { budget = [], chunkBudget = [], growthBudget = [] }: DiffBudgetOptions,
): Promise<CheckedBudget[]> {
  const before = await chunksOf(workspace, releases.before, growthBudget);
  const after = await chunksOf(workspace, releases.after, [
    ...budget,
    ...chunkBudget,
    ...growthBudget,
  ]);
  const totalOf = (chunks: readonly Chunk[], kind: SizeKind): number | null =>
    sumOrNull(chunks.map((chunk) => chunk[kind] ?? null));
  const growths = growthBudget.map((each) =>
    checkGrowth(each, { before: totalOf(before, each.kind), after: totalOf(after, each.kind) }),
  );
  return [
    ...checkBudgets(after, budget, chunkBudget).map((each) => ({
      ...each,
      text: describeBudget(each),
    })),
    ...growths.map((each) => ({ ...each, text: describeGrowth(each) })),
  ];
}
