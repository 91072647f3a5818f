import * as v from 'valibot';
import type { Problem } from '../problems';
import { build } from './arguments';

export interface MapField {
  readonly name: string;
  readonly summary: string;
  readonly size: string;
  readonly standing: 'standard' | 'proposal' | 'extension';
}

export const PANEL_REQUESTS = {
  mapFields: v.object({ build }),
  /** With `onlyIfQuick`, a large map gives null. */
  validate: v.object({ build, onlyIfQuick: v.boolean() }),
};

export interface PanelReplies {
  mapFields: readonly MapField[];
  validate: readonly Problem[] | null;
}
