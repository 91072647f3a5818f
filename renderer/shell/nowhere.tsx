import { CircleMinus, FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { OpenButtons } from '../core/open-buttons';
import type { NowhereSelection } from '../core/selection/selection-slice';
import { EmptyState } from '../design/empty-state';

/** Stands in for the editors when what was chosen has no code to show. */
export function Nowhere({ selection }: { readonly selection: NowhereSelection }): ReactNode {
  const { title, reasons, needsFiles } = selection;
  const text = reasons.map((reason) => reason.text).join('\n');
  return (
    <EmptyState icon={needsFiles ? FileSearch : CircleMinus} title={title} text={text}>
      {needsFiles && <OpenButtons />}
    </EmptyState>
  );
}
