import type { BeforeAfter } from '../../app/api/comparison';
import type { SizeKind } from '../../app/api/sizes';
import type { Release } from '../../app/artifacts/releases/release';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import {
  checkGrowth,
  describeGrowth,
  type GrowthBudget,
  type GrowthResult,
} from '../../app/inspect/compare/growth-budgets';
import { comparedBuilds } from '../../app/inspect/compare/measured-release';
import {
  type BudgetResult,
  type ChunkSizes,
  checkBudgets,
  describeBudget,
  totalSize,
} from '../../app/inspect/size/budgets';
import { compressedSize } from '../../app/inspect/size/compressed-size';
import { chunkPath, rawSize } from '../../app/inspect/size/measure-chunks';
import type { BudgetOptions } from './size-budget-options';

export interface DiffBudgetOptions extends BudgetOptions {
  readonly growthBudget?: GrowthBudget[];
}

export type CheckedBudget = (BudgetResult | GrowthResult) & { readonly text: string };

/** Each chunk's sizes, of only the kinds that the budgets need. */
async function chunksOf(
  workspace: Workspace,
  { builds }: Release,
  budgets: ReadonlyArray<{ readonly kind: SizeKind }>,
): Promise<ChunkSizes[]> {
  const kinds = new Set(budgets.map(({ kind }) => kind));
  const chunks: ChunkSizes[] = [];
  for (const build of comparedBuilds(builds)) {
    const sizes: Partial<Record<SizeKind, number | null>> = {};
    for (const kind of kinds)
      sizes[kind] =
        kind === 'raw' ? rawSize(workspace, build) : await compressedSize(workspace, build, kind);
    chunks.push({ name: chunkPath(build), ...sizes });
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
  const growths = growthBudget.map((each) =>
    checkGrowth(each, { before: totalSize(before, each.kind), after: totalSize(after, each.kind) }),
  );
  return [
    ...checkBudgets(after, budget, chunkBudget).map((each) => ({
      ...each,
      text: describeBudget(each),
    })),
    ...growths.map((each) => ({ ...each, text: describeGrowth(each) })),
  ];
}
