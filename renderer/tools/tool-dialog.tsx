import type { ReactNode } from 'react';

export function ToolDialog(): ReactNode {
  return null;
}
