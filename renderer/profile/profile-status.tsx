import { Gauge } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutOf } from '../core/commands/command';
import { useLayoutStore } from '../core/layout-store';
import { SHOW_PROFILE } from './open-profile';
import { useProfileStore } from './profile-store';
import './profile.css';

/** The way back from the editors to the list of functions, in the status bar. */
export function ProfileStatus(): ReactNode {
  const hasProfile = useProfileStore((state) => state.file !== null);
  const isShown = useLayoutStore((state) => state.fullView === 'profile');
  if (!hasProfile || isShown) return null;
  return (
    <button
      type="button"
      className="profile-status"
      title={`${SHOW_PROFILE.title} (${shortcutOf(SHOW_PROFILE)})`}
      onClick={() => SHOW_PROFILE.run()}
    >
      <Gauge />
      Back to the profile
    </button>
  );
}
