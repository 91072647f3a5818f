import type { Problem } from '../../api/problems';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { Failure, type Result } from '../../base/failure';
import { getOrCompute } from '../../base/support/lazy';
import { runWithPauses } from '../../base/support/steps';
import { validationSteps } from '../../inspect/validate/validate';

/** The stage that each build is being validated as. */
const running = new WeakMap<Workspace, Map<string, Stage>>();

/**
 * Validates a build, pausing for other calls. Every change to the open files reopens the build and
 * starts another validation, so the one before it stops. Otherwise they would pile up, each slowing
 * the others and holding a map of its own.
 */
export async function runValidation(
  workspace: Workspace,
  id: string,
  opened: Result<Stage>,
): Promise<Problem[]> {
  const steps = validationSteps(workspace.files, workspace.buildById(id), opened);
  if (!opened.ok) return runWithPauses(steps, workspace.pause);

  const stages = getOrCompute(running, workspace, () => new Map<string, Stage>());
  const isCurrent = (): boolean => stages.get(id) === opened.value;
  stages.set(id, opened.value);
  try {
    return await runWithPauses(steps, async () => {
      await workspace.pause();
      if (!isCurrent()) throw new Failure('cancelled', 'The files changed during the check.');
    });
  } finally {
    if (isCurrent()) stages.delete(id);
  }
}
