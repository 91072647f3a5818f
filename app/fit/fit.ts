import type { Build } from '../builds/build';
import type { Stage } from '../lookup/stage';
import { ramModuleLine } from '../maps/dialects/metro';
import { comparePositions, type Position } from '../position';
import { framePosition } from '../report/frame-position';
import type { RawFrame } from '../report/raw-trace';
import { fileNameOf } from '../text/paths';
import type { Workspace } from '../workspace/workspace';
import { nameWeight, tokenWeight } from './bundle-evidence';
import type { Clue, Evidence } from './clue';
import { mapWeights } from './map-evidence';

/** Below this, a wrong build is some twenty times likelier than the right one. */
const POOR = -3;

/** How well the frames of one file agree with one build. */
export interface Fit {
  readonly score: number;
  readonly frames: number;
  readonly fitting: number;
  readonly isPoor: boolean;
}

export const NO_EVIDENCE: Fit = { score: 0, frames: 0, fitting: 0, isPoor: false };

/** Where a frame points in a build's map. */
export function positionIn(stage: Stage, frame: RawFrame): Position {
  const { line, column } = framePosition(frame, stage.generated);
  return { line: line + (ramModuleLine(stage.map, fileNameOf(frame.file ?? '')) ?? 0), column };
}

/** An edit moves only the code after it, so a run of misfits counts even among frames that fit. */
function worstRun(evidence: readonly Evidence[]): number {
  let run = 0;
  let worst = 0;
  for (const { weight } of evidence.toSorted((a, b) => comparePositions(b.position, a.position))) {
    run += weight;
    worst = Math.min(worst, run);
  }
  return worst;
}

function summarise(weights: readonly number[], worst?: number): Fit {
  const score = weights.reduce((sum, weight) => sum + weight, 0);
  return {
    score,
    frames: weights.length,
    fitting: weights.filter((weight) => weight >= 0).length,
    isPoor: (worst ?? score) < POOR,
  };
}

/** Asks the bundle where there is one, which needs no map to be read. */
export function fitOf(workspace: Workspace, build: Build, clues: readonly Clue[]): Fit {
  const isOffset = clues.some(
    ({ frame }) => frame.columnUnit === 'bytecode' || frame.wasmOffset !== undefined,
  );
  const bundle = isOffset || clues.length === 0 ? null : workspace.bundleOf(build);
  if (bundle) {
    const evidence = clues.map((clue) => {
      const position = framePosition(clue.frame, bundle.whole);
      return {
        position,
        weight: tokenWeight(bundle, clue, position) + nameWeight(bundle, clue, position),
      };
    });
    return summarise(
      evidence.map(({ weight }) => weight),
      worstRun(evidence),
    );
  }
  const stage = workspace.stageOf(build);
  if (!stage.ok) return NO_EVIDENCE;
  return summarise(
    mapWeights(stage.value, workspace.parser, clues, ({ frame }) => positionIn(stage.value, frame)),
  );
}
