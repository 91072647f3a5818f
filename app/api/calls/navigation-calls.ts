import * as v from 'valibot';
import type { BuildDetails } from '../views';
import { build } from './arguments';

export const NAVIGATION_REQUESTS = {
  describeBuild: v.object({ build }),
};

export interface NavigationReplies {
  describeBuild: BuildDetails;
}
