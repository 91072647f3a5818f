import { type ReactNode, useEffect, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { InspectorPanel } from '../inspector/inspector-panel';
import { type Store, useStore } from '../store';
import { Sidebar } from './sidebar';
import { Stage } from './stage';

const USUAL_WIDTH = 380;
/** Larger text widens the sidebar up to this share of the window. The code needs the rest. */
const MAX_GROWN_WIDTH = 0.3;

/** Of the sidebar's tabs, only Learn scales its text. */
function sidebarScale({ sidebarTab: tab, textScale }: Store): number {
  return tab === 'learn' ? textScale : 1;
}

function sidebarWidth(store: Store): number {
  const chosen = store.panelSizes.sidebarWidth ?? USUAL_WIDTH;
  return Math.max(chosen, Math.min(chosen * sidebarScale(store), innerWidth * MAX_GROWN_WIDTH));
}

/** The sidebar, and beside it the stage above the inspector. */
export function Workbench(): ReactNode {
  const build = useStore((store) => store.selection?.build);
  const [firstWidth] = useState(() => sidebarWidth(useStore.getState()));
  const sidebar = usePanelRef();
  useEffect(
    () =>
      useStore.subscribe((now, before) => {
        if (sidebarScale(now) !== sidebarScale(before)) sidebar.current?.resize(sidebarWidth(now));
      }),
    [sidebar],
  );
  return (
    <Group
      className="workbench"
      onLayoutChanged={(_, { isUserInteraction }) => {
        // The panel has its new size only once it is drawn.
        if (isUserInteraction)
          requestAnimationFrame(() =>
            useStore
              .getState()
              .resizePanel({ sidebarWidth: sidebar.current?.getSize().inPixels ?? null }),
          );
      }}
    >
      <Panel
        panelRef={sidebar}
        defaultSize={firstWidth}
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
  );
}
