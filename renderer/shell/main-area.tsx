import { Hourglass } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useSelectionStore } from '../core/selection/selection-store';
import { EmptyState } from '../design/empty-state';
import { NoCode } from './no-code';
import { Welcome } from './welcome/welcome';

// Monaco is most of the page's code, so it loads in the background and does not delay the first
// screen.
const editors = import('../editors/editors').then(async (loaded) => {
  await loaded.warmUp();
  return loaded;
});

/**
 * `React.lazy` is not used, because Suspense shows its fallback for 300 ms even if the code loads
 * sooner.
 */
function useEditors(): Awaited<typeof editors> | null {
  const [loaded, setLoaded] = useState<Awaited<typeof editors> | null>(null);
  useEffect(() => {
    editors.then(setLoaded);
  }, []);
  return loaded;
}

/** Shows the welcome screen, the editors, or the reason why the selection has no code. */
export function MainArea(): ReactNode {
  const selection = useSelectionStore((state) => state.selection);
  const loaded = useEditors();
  if (!selection) return <Welcome />;
  if (selection.kind === 'no-code') return <NoCode selection={selection} />;
  if (loaded) return <loaded.Editors />;
  return (
    <EmptyState icon={Hourglass} title="Loading the editors…" text="This takes a moment, once." />
  );
}
