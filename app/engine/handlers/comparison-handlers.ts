import type { ComparisonReplies } from '../../api/calls/comparison-calls';
import { chunksOfRelease } from '../../artifacts/releases/chunks';
import type { Release } from '../../artifacts/releases/release';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { Failure } from '../../base/failure';
import { runWithPauses } from '../../base/support/steps';
import { comparedText } from '../../inspect/compare/compared-text';
import { compareBuilds } from '../../inspect/compare/comparison';
import type { Handlers } from './handlers';

async function releaseNamed(workspace: Workspace, name: string): Promise<Release> {
  const release = workspace.releases.list().find((open) => open.name === name);
  const first = release?.builds[0];
  if (!first) throw new Failure('unknown-build', `Release ${name} is no longer open.`);
  if (workspace.releases.wholeFolderOf(first).builds.length === release.builds.length)
    return release;
  // Releases that were deployed into one folder share the chunks that did not change.
  return { name, builds: await runWithPauses(chunksOfRelease(workspace, first), workspace.pause) };
}

export const COMPARISON_HANDLERS: Handlers<keyof ComparisonReplies> = {
  compareReleases: async (workspace, { before, after }) =>
    compareBuilds(
      workspace,
      await releaseNamed(workspace, before),
      await releaseNamed(workspace, after),
    ),
  comparedTexts: (workspace, { before, after }) => ({
    before: before ? comparedText(workspace, before) : '',
    after: after ? comparedText(workspace, after) : '',
  }),
};
