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
  mapFields: (workspace, { build }) => mapFields(workspace.stageById(build)),
  validate,
};
