import * as v from 'valibot';
import type { SourceRef } from '../report';
import type { BuildDetails } from '../views';
import { build } from './arguments';

export const NAVIGATION_REQUESTS = {
  describeBuild: v.object({ build }),
  listSources: v.object({ build }),
};

export interface NavigationReplies {
  describeBuild: BuildDetails;
  listSources: readonly SourceRef[];
}
