import { Hourglass } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { EmptyState } from '../design/empty-state';
import { useStore } from '../store';
import { Nowhere } from './nowhere';
import { Welcome } from './welcome/welcome';

// Monaco is most of the page's code. It loads beside the first screen, not before it.
const editors = import('../editors/editors').then(async (loaded) => {
  await loaded.warmUp();
  return loaded;
});

/** Not `lazy`: React holds a fallback on screen for 300 ms, however soon the code is there. */
function useEditors(): Awaited<typeof editors> | null {
  const [loaded, setLoaded] = useState<Awaited<typeof editors> | null>(null);
  useEffect(() => {
    editors.then(setLoaded);
  }, []);
  return loaded;
}

/** What the selection calls for: the welcome screen, the reason for no code, or the editors. */
export function Stage(): ReactNode {
  const selection = useStore((store) => store.selection);
  const loaded = useEditors();
  if (!selection) return <Welcome />;
  if (selection.kind === 'nowhere') return <Nowhere selection={selection} />;
  if (loaded) return <loaded.Editors />;
  return (
    <EmptyState icon={Hourglass} title="Loading the editors…" text="This takes a moment, once." />
  );
}
