import type { ReactNode } from 'react';
import { useStore } from '../store';
import { Palette } from './palette';
import { useHandedReports, useMenus } from './use-host-requests';
import { useKeys } from './use-keys';

/** The palette, the keys that work everywhere, and what the desktop asks for. Mount it once. */
export function Navigation(): ReactNode {
  const text = useStore((store) => store.palette);
  useKeys();
  useMenus();
  useHandedReports();
  return text !== null && <Palette text={text} />;
}
