import { type ReactNode, useEffect, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { resizePanel, useLayoutStore } from '../core/layout-store';
import { useSelectionStore } from '../core/selection/selection-store';
import { useViewStore } from '../core/view-store';
import { InspectorPanel } from '../inspector/inspector-panel';
import { MainArea } from './main-area';
import { Sidebar } from './sidebar';

const DEFAULT_WIDTH = 380;
const MIN_SIDEBAR_WIDTH = 280;
const MIN_MAIN_HEIGHT = 120;
/** Larger text widens the sidebar up to this share of the window. The code needs the rest. */
const MAX_GROWN_WIDTH = 0.3;

/** Of the sidebar's tabs, only Learn scales its text. */
function sidebarScale(): number {
  return useLayoutStore.getState().sidebarTab === 'learn' ? useViewStore.getState().textScale : 1;
}

function sidebarWidth(): number {
  const chosen = useLayoutStore.getState().panelSizes.sidebarWidth ?? DEFAULT_WIDTH;
  return Math.max(chosen, Math.min(chosen * sidebarScale(), innerWidth * MAX_GROWN_WIDTH));
}

/** The sidebar on the left, and the main area above the bottom panel on the right. */
export function Workbench(): ReactNode {
  const build = useSelectionStore((state) => state.selection?.build);
  const [firstWidth] = useState(() => sidebarWidth());
  const sidebar = usePanelRef();
  useEffect(() => {
    let scale = sidebarScale();
    const resizeIfScaled = (): void => {
      if (sidebarScale() === scale) return;
      scale = sidebarScale();
      sidebar.current?.resize(sidebarWidth());
    };
    const stopLayout = useLayoutStore.subscribe(resizeIfScaled);
    const stopView = useViewStore.subscribe(resizeIfScaled);
    return () => {
      stopLayout();
      stopView();
    };
  }, [sidebar]);
  return (
    <Group
      className="workbench"
      onLayoutChanged={(_, { isUserInteraction }) => {
        // The panel has its new size only once it is drawn.
        if (isUserInteraction)
          requestAnimationFrame(() =>
            resizePanel({ sidebarWidth: sidebar.current?.getSize().inPixels ?? null }),
          );
      }}
    >
      <Panel
        panelRef={sidebar}
        defaultSize={firstWidth}
        minSize={MIN_SIDEBAR_WIDTH}
        maxSize="55%"
        groupResizeBehavior="preserve-pixel-size"
      >
        <Sidebar />
      </Panel>
      <Separator className="divider" aria-label="Width of the sidebar" />
      <Panel>
        <main className="column">
          <Group orientation="vertical">
            <Panel id="main-area" minSize={MIN_MAIN_HEIGHT}>
              <MainArea />
            </Panel>
            {build && <InspectorPanel build={build} />}
          </Group>
        </main>
      </Panel>
    </Group>
  );
}
