import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Panel, type PanelSize, Separator, usePanelRef } from 'react-resizable-panels';
import { useStore } from '../store';
import { Inspector } from './inspector';

const BAR_HEIGHT = 33;
const MIN_HEIGHT = 120;
const USUAL_CONTENT_HEIGHT = 224;
const USUAL_SHARE_OF_WINDOW = 0.28;
const MAX_SHARE_OF_WINDOW = 0.42;

/** It grows with the text, but leaves the code about half of the window. */
function usualContentHeight(textScale: number): number {
  const scaled = Math.min(
    USUAL_CONTENT_HEIGHT * textScale,
    window.innerHeight * MAX_SHARE_OF_WINDOW,
  );
  return Math.max(scaled, USUAL_CONTENT_HEIGHT, window.innerHeight * USUAL_SHARE_OF_WINDOW);
}

/** The panel's text is as large as its height allows, up to the text scale. */
function zoomFor(height: number, textScale: number): number {
  return Math.min(Math.max((height - BAR_HEIGHT) / USUAL_CONTENT_HEIGHT, 1), textScale);
}

/** The inspector with its divider, for a vertical group. Dragged shut, it folds to its bar. */
export function InspectorPanel({ build }: { readonly build: string }): ReactNode {
  const isOpen = useStore((store) => store.inspectorTab !== null);
  const textScale = useStore((store) => store.textScale);
  const panel = usePanelRef();
  const usual = BAR_HEIGHT + usualContentHeight(textScale);
  const openHeight = useStore.getState().panelSizes.panelHeight ?? usual;
  const zoom = useStore(({ panelSizes: sizes }) => zoomFor(sizes.panelHeight ?? usual, textScale));
  const [firstHeight] = useState(isOpen ? openHeight : BAR_HEIGHT);
  const lastOpen = useRef({ height: openHeight, textScale });
  const isPlaced = useRef(false);

  useEffect(() => {
    const handle = isPlaced.current ? panel.current : null;
    const last = lastOpen.current;
    const growth = usualContentHeight(textScale) / usualContentHeight(last.textScale);
    const content = (last.height - BAR_HEIGHT) * growth;
    if (!isOpen) handle?.collapse();
    else if (handle?.isCollapsed() || textScale !== last.textScale)
      handle?.resize(BAR_HEIGHT + content);
  }, [isOpen, textScale, panel]);

  function follow({ inPixels }: PanelSize): void {
    const {
      inspectorTab,
      lastInspectorTab,
      showInspector,
      resizePanel: resize,
    } = useStore.getState();
    const isFolded = inPixels < MIN_HEIGHT - 1;
    if (!isFolded) lastOpen.current = { height: inPixels, textScale };
    if (!isFolded && isPlaced.current) resize({ panelHeight: Math.round(inPixels) });
    if (isPlaced.current) showInspector(isFolded ? null : (inspectorTab ?? lastInspectorTab));
    // A tab may have been asked for between the first render and the first layout.
    else if (isFolded && inspectorTab) panel.current?.resize(lastOpen.current.height);
    isPlaced.current = true;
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
        onResize={follow}
      >
        <Inspector key={build} build={build} zoom={zoom} />
      </Panel>
    </>
  );
}
