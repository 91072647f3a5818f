import * as Tabs from '@radix-ui/react-tabs';
import { Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIsAvailable } from '../../core/commands/use-is-available';
import { SHARE } from '../../core/sharing/share-store';
import { Button } from '../../design/button';
import type { PlaygroundMode } from '../learn-location';
import { goTo } from '../learn-session';
import { FromFileNote } from './from-file-note';
import { MappingsMode } from './mappings-mode';
import { SourceMode } from './source-mode';
import './playground.css';

export function PlaygroundView({ mode }: { readonly mode: PlaygroundMode }): ReactNode {
  const canShare = useIsAvailable(SHARE);
  return (
    <Tabs.Root
      className="learn-stack"
      value={mode}
      onValueChange={(value) => goTo({ kind: 'playground', mode: value as PlaygroundMode })}
    >
      <div className="learn-heading">
        <h2>Playground</h2>
        <Button icon={Share2} label="Share…" disabled={!canShare} onClick={SHARE.run} />
      </div>
      <Tabs.List className="learn-modes" aria-label="What to edit">
        <Tabs.Trigger value="source">TypeScript</Tabs.Trigger>
        <Tabs.Trigger value="mappings">Mappings</Tabs.Trigger>
      </Tabs.List>
      <FromFileNote mode={mode} />
      <Tabs.Content value="source" className="learn-stack" tabIndex={-1}>
        <SourceMode />
      </Tabs.Content>
      <Tabs.Content value="mappings" className="learn-stack" tabIndex={-1}>
        <MappingsMode />
      </Tabs.Content>
    </Tabs.Root>
  );
}
