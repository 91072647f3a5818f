import type { Build } from '../builds/build';
import { attempt } from '../failure';
import { positionIn } from '../lookup/follow-frame';
import { comparePositions } from '../position';
import { framePosition, isByteOffset } from '../report/frame-position';
import type { GeneratedText } from '../text/peek';
import type { Workspace } from '../workspace/workspace';
import { nameWeight, tokenEvidence } from './bundle-evidence';
import type { Clue } from './clue';
import { mapWeights } from './map-evidence';

// Each clue has a weight: the logarithm of how much likelier it is in the right build than in a wrong one.

/** From here down in all, a wrong build is some twenty times likelier than the right one. */
const POOR = -3;
/** A stretch of the file may also fit badly while the rest fits well. There are many, so the bar is higher. */
const POOR_STRETCH = -4;
/** A frame below this counts as a misfit. */
const MISFIT = -1;

/** How well the frames of one file agree with one build. */
export interface Fit {
  readonly score: number;
  readonly frames: number;
  readonly fitting: number;
  readonly isPoor: boolean;
}

const NO_EVIDENCE: Fit = { score: 0, frames: 0, fitting: 0, isPoor: false };

/** The lowest sum of neighbouring weights. An edit moves only the code that follows it. */
function worstStretch(weights: readonly number[]): number {
  let stretch = 0;
  let worst = 0;
  for (const weight of weights) {
    stretch = Math.min(stretch, 0) + weight;
    worst = Math.min(worst, stretch);
  }
  return worst;
}

function summarise(weights: readonly number[]): Fit {
  const score = weights.reduce((sum, weight) => sum + weight, 0);
  const fitting = weights.filter((weight) => weight >= MISFIT).length;
  return { score, frames: weights.length, fitting, isPoor: score <= POOR };
}

function fitOfBundle(bundle: GeneratedText, clues: readonly Clue[]): Fit {
  const evidence = clues
    .map((clue) => {
      const position = framePosition(clue.frame, bundle.whole);
      return {
        position,
        ...tokenEvidence(bundle, clue, position),
        name: nameWeight(bundle, clue, position),
      };
    })
    .sort((a, b) => comparePositions(a.position, b.position));
  const fit = summarise(evidence.map(({ site, callee, name }) => site + callee + name));
  // Names differ harmlessly all through code that is full of callbacks, so a stretch is judged without them.
  const worst = worstStretch(evidence.map(({ site, callee }) => site + Math.max(callee, 0)));
  // One or two frames can seldom sum to a poor fit, but with none in its favour a build is not to be trusted.
  return { ...fit, isPoor: fit.isPoor || worst <= POOR_STRETCH || fit.fitting === 0 };
}

/** A build whose files turn out to be damaged gives no evidence. It says why once it is used. */
export function fitOf(workspace: Workspace, build: Build, clues: readonly Clue[]): Fit {
  const fit = attempt(() => measureFit(workspace, build, clues));
  return fit.ok ? fit.value : NO_EVIDENCE;
}

/** Asks the bundle where there is one, which needs no map to be read. */
function measureFit(workspace: Workspace, build: Build, clues: readonly Clue[]): Fit {
  const isOffset = clues.some(({ frame }) => isByteOffset(frame));
  const bundle = isOffset || clues.length === 0 ? null : workspace.bundleOf(build);
  if (bundle) return fitOfBundle(bundle, clues);
  const stage = workspace.stageOf(build);
  if (!stage.ok) return NO_EVIDENCE;
  return summarise(
    mapWeights(stage.value, workspace.parser, clues, ({ frame }) => positionIn(stage.value, frame)),
  );
}
