import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Panel, type PanelSize, Separator, usePanelRef } from 'react-resizable-panels';
import { resizePanel, showInspector, useLayoutStore } from '../core/layout-store';
import { useViewStore } from '../core/view-store';
import { Inspector } from './inspector';

const BAR_HEIGHT = 33;
const MIN_HEIGHT = 120;
const DEFAULT_CONTENT_HEIGHT = 224;
const DEFAULT_SHARE_OF_WINDOW = 0.28;
const MAX_SHARE_OF_WINDOW = 0.42;

/**
 * The default height grows with the text scale, but leaves about half of the window for the code.
 */
function defaultContentHeight(textScale: number): number {
  const scaled = Math.min(
    DEFAULT_CONTENT_HEIGHT * textScale,
    window.innerHeight * MAX_SHARE_OF_WINDOW,
  );
  return Math.max(scaled, DEFAULT_CONTENT_HEIGHT, window.innerHeight * DEFAULT_SHARE_OF_WINDOW);
}

/** The panel's text is as large as its height allows, up to the text scale. */
function zoomFor(height: number, textScale: number): number {
  return Math.min(Math.max((height - BAR_HEIGHT) / DEFAULT_CONTENT_HEIGHT, 1), textScale);
}

/**
 * The bottom panel and its divider, for a vertical `Group`. Dragging it shut leaves only its tab
 * bar.
 */
export function InspectorPanel({ build }: { readonly build: string }): ReactNode {
  const isOpen = useLayoutStore((state) => state.inspectorTab !== null);
  const textScale = useViewStore((state) => state.textScale);
  const panel = usePanelRef();
  const defaultHeight = BAR_HEIGHT + defaultContentHeight(textScale);
  const openHeight = useLayoutStore.getState().panelSizes.panelHeight ?? defaultHeight;
  const zoom = useLayoutStore(({ panelSizes: sizes }) =>
    zoomFor(sizes.panelHeight ?? defaultHeight, textScale),
  );
  const [firstHeight] = useState(isOpen ? openHeight : BAR_HEIGHT);
  const lastOpen = useRef({ height: openHeight, textScale });
  const isPlaced = useRef(false);

  useEffect(() => {
    const handle = isPlaced.current ? panel.current : null;
    const last = lastOpen.current;
    const growth = defaultContentHeight(textScale) / defaultContentHeight(last.textScale);
    const content = (last.height - BAR_HEIGHT) * growth;
    if (!isOpen) handle?.collapse();
    else if (handle?.isCollapsed() || textScale !== last.textScale)
      handle?.resize(BAR_HEIGHT + content);
  }, [isOpen, textScale, panel]);

  /**
   * The first layout need not be `firstHeight`: a `Group` gives a returning panel the size that it
   * last had, and a tab may have been opened or closed since the first render.
   */
  function correctFirstLayout(height: number): void {
    if (useLayoutStore.getState().inspectorTab === null) panel.current?.collapse();
    else if (Math.abs(height - lastOpen.current.height) > 1)
      panel.current?.resize(lastOpen.current.height);
    isPlaced.current = true;
  }

  function onResize({ inPixels }: PanelSize): void {
    if (!isPlaced.current) {
      correctFirstLayout(inPixels);
      return;
    }
    const { inspectorTab, lastInspectorTab } = useLayoutStore.getState();
    const isFolded = inPixels < MIN_HEIGHT - 1;
    if (!isFolded) {
      lastOpen.current = { height: inPixels, textScale };
      resizePanel({ panelHeight: Math.round(inPixels) });
    }
    showInspector(isFolded ? null : (inspectorTab ?? lastInspectorTab));
  }

  return (
    <>
      <Separator className="divider" aria-label="Height of the panel" disableDoubleClick />
      <Panel
        id="inspector"
        panelRef={panel}
        collapsible
        collapsedSize={BAR_HEIGHT}
        minSize={MIN_HEIGHT}
        maxSize="80%"
        defaultSize={firstHeight}
        groupResizeBehavior="preserve-pixel-size"
        onResize={onResize}
      >
        <Inspector key={build} build={build} zoom={zoom} />
      </Panel>
    </>
  );
}
