import { LayoutDashboard } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutOf } from '../core/commands/command';
import { SHOW_RELEASE_SIZE } from '../core/commands/commands';

/** The last row of the Files tab. */
export function ReleaseSizeButton(): ReactNode {
  return (
    <button
      type="button"
      className="fold-head files-size"
      title={`${SHOW_RELEASE_SIZE.title} (${shortcutOf(SHOW_RELEASE_SIZE)})`}
      onClick={() => SHOW_RELEASE_SIZE.run()}
    >
      <LayoutDashboard />
      Size of the whole release
    </button>
  );
}
