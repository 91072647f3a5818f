import type { Answer } from '../api/report';
import type { StageStep } from '../api/views';
import type { Build } from '../artifacts/builds/build';
import { unwrap } from '../base/failure';
import { followPosition } from '../artifacts/lookup/follow-position';
import { type HermesAddress, hermesPosition } from '../maps/dialects/metro';
import { type Position, parsePosition } from '../base/position';
import { toAnswer, toStageSteps } from './answer';
import { judgeChosenBuild } from './verdicts/judge-build';
import { judgeRoute } from './verdicts/judge-route';
import { verdict } from './verdicts/verdict';
import type { Workspace } from '../artifacts/workspace/workspace';

export type Target = Position | HermesAddress;

export interface Lookup extends Answer {
  readonly stages: readonly StageStep[];
}

/** Reads `LINE:COLUMN`, a byte offset such as `0x1f4`, or `hermes:[SEGMENT:]FUNCTION:OFFSET`. */
export function parseTarget(text: string): Target | null {
  if (/^0x[\da-f]{1,8}$/i.test(text)) return { line: 0, column: Number(text) };
  const hermes = /^hermes:(?:(\d+):)?(\d+):(\d+)$/.exec(text);
  if (!hermes) return parsePosition(text);
  return {
    segment: Number(hermes[1] ?? 0),
    functionId: Number(hermes[2]),
    offset: Number(hermes[3]),
  };
}

/** The original of one position in a build that the person chose. */
export function lookUp(workspace: Workspace, build: Build, target: Target): Lookup {
  const stage = unwrap(workspace.stageOf(build));
  const position = 'functionId' in target ? hermesPosition(stage.map, target) : target;
  if (!position) {
    const text =
      'The map has no Hermes offset for that function. Use the map that came with the bytecode.';
    return { ...verdict('unresolved', 'unknown-function', text), original: null, stages: [] };
  }
  const route = followPosition(stage, position);
  const judged = judgeChosenBuild(workspace, build, judgeRoute(route), [position]);
  return { ...toAnswer(route.destination, judged), stages: toStageSteps(route) };
}
