import type { NavigationReplies } from '../../api/calls/navigation-calls';
import { finalSources } from '../../artifacts/lookup/sources';
import { runWithPauses } from '../../base/support/steps';
import { entryOf } from '../../inspect/explore/entry';
import { findFrames, findPlaces, startOfLine } from '../../inspect/search/find-places';
import { sourcesOfRelease } from '../../inspect/search/release-sources';
import { searchSources } from '../../inspect/search/search-sources';
import { releaseSize } from '../../inspect/size/release-size';
import { toSourceRef } from '../../symbolicate/answer';
import type { Handlers } from './handlers';

export const NAVIGATION_HANDLERS: Handlers<keyof NavigationReplies> = {
  entryOf: (workspace, { build }) => entryOf(workspace.stageById(build)),
  listSources: (workspace, { build }) =>
    finalSources(workspace.stageById(build)).map(({ stage, source }) => toSourceRef(stage, source)),
  listRelease: (workspace, { build }) => sourcesOfRelease(workspace, build),
  measureRelease: (workspace, { build }) =>
    runWithPauses(releaseSize(workspace, workspace.buildById(build)), workspace.pause),
  findPlaces,
  startOfLine: (workspace, { build, source, line }) =>
    startOfLine(workspace.stageById(build), source, line),
  findFrames: (workspace, { text }) => findFrames(workspace, text),
  searchSources,
};
