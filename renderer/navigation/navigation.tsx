import type { ReactNode } from 'react';
import { Palette } from './palette';
import { usePaletteStore } from './palette-store';
import { useLaunchReports, useMenus } from './use-host-requests';
import { useKeys } from './use-keys';
import { useSharedFiles } from './use-shared-files';

/** The palette, the global shortcuts, and requests from the desktop's menus. Mount it once. */
export function Navigation(): ReactNode {
  const text = usePaletteStore((state) => state.paletteText);
  useKeys();
  useMenus();
  useLaunchReports();
  useSharedFiles();
  return text !== null && <Palette text={text} />;
}
