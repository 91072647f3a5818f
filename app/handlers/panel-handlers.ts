import { segmentAnatomy } from '../anatomy/anatomy';
import { segmentPage, segmentPlace } from '../anatomy/segment-rows';
import type { PanelReplies } from '../api/calls/panel-calls';
import type { Request } from '../api/engine-api';
import type { Problem } from '../api/problems';
import { mapFields } from '../explore/map-fields';
import { attempt } from '../failure';
import { validateBuild } from '../validate/validate';
import type { Workspace } from '../workspace/workspace';
import type { Handlers } from './handlers';

/** Checking a map of this size keeps the engine busy for a few tenths of a second. */
const QUICK_TO_VALIDATE_BYTES = 2 * 2 ** 20;

function validate(
  workspace: Workspace,
  { build: id, onlyIfQuick }: Request<'validate'>,
): Problem[] | null {
  const stage = attempt(() => workspace.stageById(id));
  if (onlyIfQuick && stage.ok && stage.value.map.json.bytes.length > QUICK_TO_VALIDATE_BYTES)
    return null;
  return validateBuild(workspace.files, workspace.buildById(id), stage);
}

export const PANEL_HANDLERS: Handlers<keyof PanelReplies> = {
  segmentPage: (workspace, { build, from, count }) =>
    segmentPage(workspace.stageById(build), from, count),
  segmentPlace: (workspace, { build, position }) =>
    segmentPlace(workspace.stageById(build), position),
  segmentAnatomy: (workspace, { build, at }) => segmentAnatomy(workspace.stageById(build), at),
  mapFields: (workspace, { build }) => mapFields(workspace.stageById(build)),
  validate,
};
