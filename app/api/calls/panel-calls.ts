import * as v from 'valibot';
import type { MapOutline, ScopeRows } from '../outline';
import type { Problem } from '../problems';
import type { SegmentAnatomy, SegmentNeighbours, SegmentPage } from '../segments';
import type { SizeReport } from '../sizes';
import { build, index, position } from './arguments';

const MAX_ROWS = 500;

export interface MapField {
  readonly name: string;
  readonly summary: string;
  readonly size: string;
  readonly standing: 'standard' | 'proposal' | 'extension';
}

export const PANEL_REQUESTS = {
  /** Segments are numbered from 0 in the order of the generated code, through all sections. */
  segmentPage: v.object({ build, from: index, count: v.pipe(index, v.maxValue(MAX_ROWS)) }),
  segmentPlace: v.object({ build, position }),
  /** `at` is a segment's index, or a generated position to look up. */
  segmentAnatomy: v.object({ build, at: v.union([index, position]) }),
  mapFields: v.object({ build }),
  mapOutline: v.object({ build }),
  scopeRows: v.object({ build, side: v.picklist(['original', 'generated']) }),
  size: v.object({ build }),
  /** With `onlyIfQuick`, a large map is not validated and the reply is null. */
  validate: v.object({ build, onlyIfQuick: v.boolean() }),
};

export interface PanelReplies {
  segmentPage: SegmentPage;
  segmentPlace: SegmentNeighbours;
  segmentAnatomy: SegmentAnatomy;
  mapFields: readonly MapField[];
  mapOutline: MapOutline;
  scopeRows: ScopeRows;
  size: SizeReport;
  validate: readonly Problem[] | null;
}
