import type { NavigationReplies } from '../api/calls/navigation-calls';
import { entryOf } from '../explore/entry';
import { finalSources } from '../explore/sources';
import { toSourceRef } from '../present/answer';
import { findFrames, findPlaces, startOfLine } from '../search/find-places';
import { releaseOf } from '../search/release/sources';
import { searchSources } from '../search/search-sources';
import { releaseSize } from '../size/release-size';
import { pace } from '../support/steps';
import type { Handlers } from './handlers';

export const NAVIGATION_HANDLERS: Handlers<keyof NavigationReplies> = {
  entryOf: (workspace, { build }) => entryOf(workspace.stageById(build)),
  listSources: (workspace, { build }) =>
    finalSources(workspace.stageById(build)).map(({ stage, source }) => toSourceRef(stage, source)),
  listRelease: (workspace, { build }) => releaseOf(workspace, build),
  measureRelease: (workspace, { build }) =>
    pace(releaseSize(workspace, workspace.buildById(build)), workspace.pause),
  findPlaces,
  startOfLine: (workspace, { build, source, line }) =>
    startOfLine(workspace.stageById(build), source, line),
  findFrames: (workspace, { text }) => findFrames(workspace, text),
  searchSources,
};
