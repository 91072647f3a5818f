import * as Tabs from '@radix-ui/react-tabs';
import type { ReactNode } from 'react';
import type { PlaygroundMode } from '../learn-location';
import { goTo } from '../learn-session';
import { MappingsMode } from './mappings-mode';
import { SourceMode } from './source-mode';
import './playground.css';

export function PlaygroundView({ mode }: { readonly mode: PlaygroundMode }): ReactNode {
  return (
    <Tabs.Root
      className="learn-stack"
      value={mode}
      onValueChange={(value) => goTo({ kind: 'playground', mode: value as PlaygroundMode })}
    >
      <h2>Playground</h2>
      <Tabs.List className="learn-modes" aria-label="What to edit">
        <Tabs.Trigger value="source">TypeScript</Tabs.Trigger>
        <Tabs.Trigger value="mappings">Mappings</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="source" className="learn-stack" tabIndex={-1}>
        <SourceMode />
      </Tabs.Content>
      <Tabs.Content value="mappings" className="learn-stack" tabIndex={-1}>
        <MappingsMode />
      </Tabs.Content>
    </Tabs.Root>
  );
}
