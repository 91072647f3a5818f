import { CircleMinus, FileQuestionMark, FolderPlus } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { resizePanel, useLayoutStore } from '../core/layout-store';
import {
  bundleSelection,
  linkSelection,
  type Side,
  useSelectionStore,
} from '../core/selection/selection-store';
import { useViewStore } from '../core/view-store';
import { choosePaths } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import { EmptyState } from '../design/empty-state';
import { CodePane } from './code-pane';
import { EditorBar, TITLES } from './editor-bar';
import { useFindKey } from './find/use-find-key';
import { LinkOverlay, type Views } from './hover/link-overlay';
import { MissingMap } from './missing-map';
import type { CodeView } from './monaco/code-view';
import { SwitchNote } from './switch-note';
import './editors.css';
import './marks.css';

const DEFAULT_SPLIT_PERCENT = 53;
const MIN_EDITOR_WIDTH = 200;

export { warmUp } from './monaco/warm-up';

interface Props {
  readonly side: Side;
  readonly onView: (side: Side, view: CodeView | null) => void;
}

function PaneBody({ side, onView }: Props): ReactNode {
  const pane = useSelectionStore((state) => state.panes[side]);
  const reason = useSelectionStore((state) => linkSelection(state)?.link.reasons[0]?.text);
  const bundle = useSelectionStore(bundleSelection);
  if (!pane && bundle) return <MissingMap selection={bundle} />;
  if (!pane) return <EmptyState icon={CircleMinus} title="No original code" text={reason ?? ''} />;
  if (pane.content.ok)
    return <CodePane side={side} pane={pane} excerpt={pane.content.value} onView={onView} />;
  return (
    <EmptyState
      icon={FileQuestionMark}
      title={`The ${side} code cannot be shown`}
      text={pane.content.error.text}
    >
      {side === 'original' && (
        <Button
          icon={FolderPlus}
          label="Add source folder…"
          onClick={() => choosePaths('sources')}
        />
      )}
    </EmptyState>
  );
}

function EditorPane({ side, onView }: Props): ReactNode {
  return (
    <section className="column" aria-label={TITLES[side]}>
      <EditorBar side={side} />
      {side === 'original' && <SwitchNote />}
      <PaneBody side={side} onView={onView} />
    </section>
  );
}

export function Editors(): ReactNode {
  const isTinted = useViewStore((state) => state.viewOptions.tint);
  const [views, setViews] = useState<Views>({ original: null, generated: null });
  const onView = useCallback(
    (side: Side, view: CodeView | null) => setViews((before) => ({ ...before, [side]: view })),
    [],
  );
  const [split] = useState(
    () => useLayoutStore.getState().panelSizes.editorSplit ?? DEFAULT_SPLIT_PERCENT,
  );
  useFindKey();
  return (
    <div className={`editors ${isTinted ? 'tinted' : ''}`}>
      <Group
        onLayoutChanged={({ 'original-editor': editorSplit }, { isUserInteraction }) =>
          isUserInteraction && resizePanel({ editorSplit })
        }
      >
        <Panel id="original-editor" defaultSize={`${split}%`} minSize={MIN_EDITOR_WIDTH}>
          <EditorPane side="original" onView={onView} />
        </Panel>
        <Separator className="divider" aria-label="Width of the editors" />
        <Panel minSize={MIN_EDITOR_WIDTH}>
          <EditorPane side="generated" onView={onView} />
        </Panel>
      </Group>
      <LinkOverlay views={views} />
    </div>
  );
}
