import { FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BundleSelection } from '../core/selection/selection-store';
import { OpenButtons } from '../core/workspace/open-buttons';
import { EmptyState } from '../design/empty-state';

/** Stands in for the original code of a frame whose bundle has no usable map. */
export function MissingMap({ selection }: { readonly selection: BundleSelection }): ReactNode {
  const text = selection.reasons.map((reason) => reason.text).join('\n');
  return (
    <EmptyState icon={FileSearch} title="This frame needs its source map" text={text}>
      <OpenButtons />
    </EmptyState>
  );
}
