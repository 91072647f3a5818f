import type { Answer } from './api/report';
import { followChain } from './lookup/follow-chain';
import type { Stage } from './lookup/stage';
import type { Position } from './position';
import { toAnswer } from './present/answer';
import { judgeRoute } from './verdicts/judge-route';

/** The original of one position in a build that the person chose. */
export function lookUp(stage: Stage, position: Position): Answer {
  const route = followChain(stage, position);
  return toAnswer(route, judgeRoute(route));
}
