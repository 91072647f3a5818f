import { CircleMinus, FileQuestionMark, FolderPlus } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Side } from '../core/selection/panes-slice';
import { linkSelection } from '../core/selection/selection-slice';
import { Button } from '../design/button';
import { EmptyState } from '../design/empty-state';
import { useStore } from '../store';
import { CodePane } from './code-pane';
import { EditorBar, TITLES } from './editor-bar';
import { useFindKey } from './find/use-find-key';
import { LinkOverlay, type Views } from './hover/link-overlay';
import type { CodeView } from './monaco/code-view';
import './editors.css';
import './marks.css';

export { warmUp } from './monaco/warm-up';

interface Props {
  readonly side: Side;
  readonly onView: (side: Side, view: CodeView | null) => void;
}

function PaneBody({ side, onView }: Props): ReactNode {
  const pane = useStore((store) => store.panes[side]);
  const reason = useStore((store) => linkSelection(store)?.link.reasons[0]?.text);
  const choosePaths = useStore((store) => store.choosePaths);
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
      <PaneBody side={side} onView={onView} />
    </section>
  );
}

export function Editors(): ReactNode {
  const isTinted = useStore((store) => store.viewOptions.tint);
  const [views, setViews] = useState<Views>({ original: null, generated: null });
  const onView = useCallback(
    (side: Side, view: CodeView | null) => setViews((before) => ({ ...before, [side]: view })),
    [],
  );
  const [split] = useState(() => useStore.getState().panelSizes.editorSplit ?? 53);
  const resize = useStore((store) => store.resizePanel);
  useFindKey();
  return (
    <div className={`editors ${isTinted ? 'tinted' : ''}`}>
      <Group
        onLayoutChanged={({ 'original-editor': editorSplit }, { isUserInteraction }) =>
          isUserInteraction && resize({ editorSplit })
        }
      >
        <Panel id="original-editor" defaultSize={`${split}%`} minSize={200}>
          <EditorPane side="original" onView={onView} />
        </Panel>
        <Separator className="divider" aria-label="Width of the editors" />
        <Panel minSize={200}>
          <EditorPane side="generated" onView={onView} />
        </Panel>
      </Group>
      <LinkOverlay views={views} />
    </div>
  );
}
