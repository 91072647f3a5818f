import type { Position } from '../../base/position';
import { fileNameOf } from '../../base/text/paths';
import { ramModuleLine } from '../../maps/dialects/metro';
import { framePosition, hasColumn } from '../../reports/frame-position';
import type { RawFrame } from '../../reports/raw-trace';
import { followChain, type MappingPath } from './follow-chain';
import type { Stage } from './stage';

/** Where a frame points in a build's map. */
export function positionIn(stage: Stage, frame: RawFrame): Position {
  const { line, column } = framePosition(frame, stage.generated);
  return { line: line + (ramModuleLine(stage.map, fileNameOf(frame.file ?? '')) ?? 0), column };
}

export function followFrame(stage: Stage, frame: RawFrame): MappingPath {
  return followChain(stage, positionIn(stage, frame), hasColumn(frame));
}
