import * as v from 'valibot';
import type { Ownership } from '../ownership';
import { build, position } from './arguments';

export const OWNERSHIP_REQUESTS = {
  ownership: v.object({ build, source: v.string(), position }),
};

export interface OwnershipReplies {
  ownership: Ownership | null;
}
