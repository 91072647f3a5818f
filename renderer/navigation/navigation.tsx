import type { ReactNode } from 'react';
import { useStore } from '../store';
import { Palette } from './palette';
import { useKeys } from './use-keys';

/** The palette, and the keys that work everywhere. Mount it once. */
export function Navigation(): ReactNode {
  const text = useStore((store) => store.palette);
  useKeys();
  return text !== null && <Palette text={text} />;
}
