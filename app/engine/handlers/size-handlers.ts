import type { SizeReplies } from '../../api/calls/size-calls';
import type { ReleaseSizeReport } from '../../api/sizes';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { chunksOfRelease } from '../../artifacts/releases/chunks';
import { runWithPauses, type Steps } from '../../base/support/steps';
import { compressedSizes } from '../../inspect/size/compressed-size';
import { releaseSizeReport } from '../../inspect/size/release-report';
import type { Handlers } from './handlers';

function* measureReleaseOf(openBuilds: OpenBuilds, shown: Build): Steps<ReleaseSizeReport> {
  const builds = yield* chunksOfRelease(openBuilds, shown);
  return yield* releaseSizeReport(openBuilds, { name: openBuilds.releaseOf(shown).name, builds });
}

export const SIZE_HANDLERS: Handlers<keyof SizeReplies> = {
  releaseSize: (workspace, { build }) =>
    runWithPauses(measureReleaseOf(workspace, workspace.buildById(build)), workspace.pause),
  compressedSizes: (workspace, { builds, compression }) =>
    compressedSizes(
      workspace,
      builds.map((id) => workspace.buildById(id)),
      compression,
    ),
};
