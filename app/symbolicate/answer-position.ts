import type { Lookup } from '../api/views';
import type { Build } from '../artifacts/builds/build';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import { followPosition } from '../artifacts/lookup/follow-position';
import { unwrap } from '../base/failure';
import { type Position, parsePosition } from '../base/position';
import { type HermesAddress, hermesPosition } from '../maps/dialects/metro';
import { toAnswer, toStageSteps } from './answer';
import { judgeChosenBuild } from './verdicts/judge-build';
import { judgeMappingPath } from './verdicts/judge-mapping-path';
import { verdict } from './verdicts/verdict';

export type LookupTarget = Position | HermesAddress;

/** Reads `LINE:COLUMN`, a byte offset such as `0x1f4`, or `hermes:[SEGMENT:]FUNCTION:OFFSET`. */
export function parseTarget(text: string): LookupTarget | null {
  if (/^0x[\da-f]{1,8}$/i.test(text)) return { line: 0, column: Number(text) };
  const hermes = /^hermes:(?:(\d+):)?(\d+):(\d+)$/.exec(text);
  if (!hermes) return parsePosition(text);
  return {
    segment: Number(hermes[1] ?? 0),
    functionId: Number(hermes[2]),
    offset: Number(hermes[3]),
  };
}

/** Looks up one position in a build that the user chose. */
export function lookUp(openBuilds: OpenBuilds, build: Build, target: LookupTarget): Lookup {
  const stage = unwrap(openBuilds.stageOf(build));
  const position = 'functionId' in target ? hermesPosition(stage.map, target) : target;
  if (!position) {
    const text =
      'The map has no Hermes offset for that function. Use the map that came with the bytecode.';
    return { ...verdict('unresolved', 'unknown-function', text), original: null, stages: [] };
  }
  const mappingPath = followPosition(stage, position);
  const judged = judgeChosenBuild(openBuilds, build, judgeMappingPath(mappingPath), [position]);
  return { ...toAnswer(mappingPath.destination, judged), stages: toStageSteps(mappingPath) };
}
