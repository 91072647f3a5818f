import { CHAINS } from './chains';
import { DEBUG_IDS } from './debug-ids';
import { DELTAS } from './deltas';
import type { Lesson } from './lesson';
import { NAMES } from './names';
import { NULL_MAPPINGS } from './null-mappings';
import { VERDICTS } from './verdicts';
import { VLQ } from './vlq';
import { WHAT_A_MAP_IS } from './what-a-map-is';

export const LESSONS: readonly Lesson[] = [
  WHAT_A_MAP_IS,
  VLQ,
  DELTAS,
  NAMES,
  NULL_MAPPINGS,
  VERDICTS,
  CHAINS,
  DEBUG_IDS,
];
