import type { PanelReplies } from '../../api/calls/panel-calls';
import type { Request } from '../../api/engine-api';
import type { Problem } from '../../api/problems';
import type { SizeReport } from '../../api/sizes';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { attempt } from '../../base/failure';
import { getOrCompute } from '../../base/support/lazy';
import { runWithPauses } from '../../base/support/steps';
import { segmentAnatomy } from '../../inspect/anatomy/anatomy';
import { mapFields } from '../../inspect/anatomy/map-fields';
import { mapOutline, scopeRows } from '../../inspect/anatomy/outline';
import { segmentPage, segmentPlace } from '../../inspect/anatomy/segment-rows';
import { sizeReport } from '../../inspect/size/size-report';
import type { Handlers } from './handlers';
import { runValidation } from './run-validation';

/** Checking a map of this size keeps the engine busy for a few tenths of a second. */
const QUICK_TO_VALIDATE_BYTES = 2 * 2 ** 20;

/**
 * Results are cached while their stage is open, so that returning to a tab does not compute them
 * again.
 */
const validations = new WeakMap<Stage, Promise<Problem[]>>();
const sizes = new WeakMap<Stage, Promise<SizeReport>>();

async function validate(
  workspace: Workspace,
  { build: id, onlyIfQuick }: Request<'validate'>,
): Promise<Problem[] | null> {
  const stage = attempt(() => workspace.stageById(id));
  const check = (): Promise<Problem[]> => runValidation(workspace, id, stage);
  if (!stage.ok) return check();
  const isSlow = stage.value.map.json.byteLength > QUICK_TO_VALIDATE_BYTES;
  if (onlyIfQuick && isSlow && !validations.has(stage.value)) return null;
  return getOrCompute(validations, stage.value, check);
}

function size(workspace: Workspace, { build }: Request<'size'>): Promise<SizeReport> {
  const stage = workspace.stageById(build);
  return getOrCompute(sizes, stage, () =>
    runWithPauses(sizeReport(stage, workspace.buildById(build)), workspace.pause),
  );
}

export const PANEL_HANDLERS: Handlers<keyof PanelReplies> = {
  segmentPage: (workspace, { build, from, count }) =>
    segmentPage(workspace.stageById(build), from, count),
  segmentPlace: (workspace, { build, position }) =>
    segmentPlace(workspace.stageById(build), position),
  segmentAnatomy: (workspace, { build, at }) => segmentAnatomy(workspace.stageById(build), at),
  mapFields: (workspace, { build }) => mapFields(workspace.stageById(build)),
  mapOutline: (workspace, { build }) => mapOutline(workspace.stageById(build)),
  scopeRows: (workspace, { build, side }) => scopeRows(workspace.stageById(build), side),
  size,
  validate,
};
