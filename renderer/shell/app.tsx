import { Hourglass } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { EmptyState } from '../design/empty-state';
import { InspectorPanel } from '../inspector/inspector-panel';
import { Navigation } from '../navigation/navigation';
import { SettingsDialog } from '../settings/settings-dialog';
import { useStore } from '../store';
import { ToolDialog } from '../tools/tool-dialog';
import { Welcome } from '../welcome/welcome';
import { DropZone } from './drop-zone';
import { Notices } from './notices';
import { Nowhere } from './nowhere';
import { Sidebar } from './sidebar';
import { StatusBar } from './status-bar';
import { usePasteAnywhere } from './use-paste-anywhere';
import './shell.css';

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

function Stage(): ReactNode {
  const selection = useStore((store) => store.selection);
  const loaded = useEditors();
  if (!selection) return <Welcome />;
  if (selection.kind === 'nowhere') return <Nowhere selection={selection} />;
  if (loaded) return <loaded.Editors />;
  return (
    <EmptyState icon={Hourglass} title="Loading the editors…" text="This takes a moment, once." />
  );
}

export function App(): ReactNode {
  const build = useStore((store) => store.selection?.build);
  const isInSettings = useStore((store) => store.isInSettings);
  const [sidebarWidth] = useState(() => useStore.getState().sizes.sidebarWidth ?? 380);
  const sidebar = usePanelRef();
  usePasteAnywhere();
  return (
    <div className="column">
      <Group
        className="workbench"
        onLayoutChanged={(_, { isUserInteraction }) => {
          // The panel has its new size only once it is drawn.
          if (isUserInteraction)
            requestAnimationFrame(() =>
              useStore
                .getState()
                .resize({ sidebarWidth: sidebar.current?.getSize().inPixels ?? null }),
            );
        }}
      >
        <Panel
          panelRef={sidebar}
          defaultSize={sidebarWidth}
          minSize={280}
          maxSize="55%"
          groupResizeBehavior="preserve-pixel-size"
        >
          <Sidebar />
        </Panel>
        <Separator className="divider" aria-label="Width of the sidebar" />
        <Panel>
          <main className="column">
            <Group orientation="vertical">
              <Panel id="stage" minSize={120}>
                <Stage />
              </Panel>
              {build && <InspectorPanel build={build} />}
            </Group>
          </main>
        </Panel>
      </Group>
      <StatusBar />
      <Navigation />
      <ToolDialog />
      {isInSettings && <SettingsDialog />}
      <Notices />
      <DropZone />
    </div>
  );
}
