import { CircleMinus, FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NoCodeSelection } from '../core/selection/selection-store';
import { OpenButtons } from '../core/workspace/open-buttons';
import { EmptyState } from '../design/empty-state';

/** Shown instead of the editors when the selection has no code. */
export function NoCode({ selection }: { readonly selection: NoCodeSelection }): ReactNode {
  const { title, reasons, needsFiles } = selection;
  const text = reasons.map((reason) => reason.text).join('\n');
  return (
    <EmptyState icon={needsFiles ? FileSearch : CircleMinus} title={title} text={text}>
      {needsFiles && <OpenButtons />}
    </EmptyState>
  );
}
