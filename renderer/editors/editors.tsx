import { CircleMinus, FileQuestionMark, FolderPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Button } from '../design/button';
import { ClippedPath } from '../design/clipped-path';
import { EmptyState } from '../design/empty-state';
import { Verdict } from '../design/verdict';
import { useStore } from '../store';
import { CodePane } from './code-pane';
import type { Side } from './selection-slice';
import './editors.css';

const TITLES: Record<Side, string> = { original: 'Original', generated: 'Generated' };

function PaneBody({ side }: { readonly side: Side }): ReactNode {
  const pane = useStore((store) => store.panes[side]);
  const link = useStore(({ selection }) => (selection?.kind === 'link' ? selection.link : null));
  const choose = useStore((store) => store.choose);
  if (!pane)
    return (
      <EmptyState icon={CircleMinus} title="No original code" text={link?.reasons[0]?.text ?? ''} />
    );
  if (pane.content.ok)
    return <CodePane side={side} source={pane.source} excerpt={pane.content.value} />;
  return (
    <EmptyState
      icon={FileQuestionMark}
      title={`The ${side} code cannot be shown`}
      text={pane.content.error.text}
    >
      {side === 'original' && (
        <Button icon={FolderPlus} label="Add source folder…" onClick={() => choose('sources')} />
      )}
    </EmptyState>
  );
}

function EditorPane({ side }: { readonly side: Side }): ReactNode {
  const content = useStore((store) => store.panes[side]?.content);
  const isInDoubt = useStore(
    ({ selection }) => selection?.kind === 'link' && selection.link.match === 'approximate',
  );
  const name = content?.ok ? content.value.name : '';
  return (
    <section className="column" aria-label={TITLES[side]}>
      <div className="bar editor-bar">
        <h2>{TITLES[side]}</h2>
        <span className="code clipped">
          <ClippedPath path={name} />
        </span>
        <span className="spacer" />
        {side === 'original' && isInDoubt && <Verdict match="approximate" />}
      </div>
      <PaneBody side={side} />
    </section>
  );
}

export function Editors(): ReactNode {
  return (
    <Group>
      <Panel defaultSize="56%" minSize={200}>
        <EditorPane side="original" />
      </Panel>
      <Separator className="divider" aria-label="Width of the editors" />
      <Panel minSize={200}>
        <EditorPane side="generated" />
      </Panel>
    </Group>
  );
}
