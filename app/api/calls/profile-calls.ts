import * as v from 'valibot';
import type { ProfileSummary } from '../profile';
import { build } from './arguments';

/** The ID that `startProfile` returned. */
const profile = v.string();

export const PROFILE_REQUESTS = {
  /** Starts a profile. Its text then comes in chunks through `feedProfile`. */
  startProfile: v.object({ name: v.string() }),
  feedProfile: v.object({ profile, text: v.string() }),
  /** Lists its functions against the builds that are open now. `builds` are the user's choices. */
  summariseProfile: v.object({ profile, builds: v.array(build) }),
};

export interface ProfileReplies {
  startProfile: string;
  feedProfile: null;
  summariseProfile: ProfileSummary;
}
