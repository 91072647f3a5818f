import type { ReactNode } from 'react';
import { useKeys } from './use-keys';

/** The keys that work everywhere. Mount it once. */
export function Navigation(): ReactNode {
  useKeys();
  return null;
}
