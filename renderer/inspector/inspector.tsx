import * as Tabs from '@radix-ui/react-tabs';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { problemTally } from '../../app/present/problem-text';
import { Button } from '../design/button';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { useStore } from '../store';
import type { InspectorTab } from './inspector-slice';
import { MapTab } from './map-tab';
import { ProblemsTab } from './problems-tab';
import { StageTrail } from './stage-trail';
import { VariablesTab } from './variables-tab';
import './inspector.css';

/** The panel under the editors. It is about the selected build. */
export function Inspector({ build }: { readonly build: string }): ReactNode {
  const tab = useStore((store) => store.inspectorTab);
  const show = useStore((store) => store.showInspector);
  // A large map is checked only once its problems have been asked for.
  const [wasAsked, setAsked] = useState(false);
  if (tab === 'problems' && !wasAsked) setAsked(true);
  const problems = useReply(
    useCallback(() => host.call('validate', { build, onlyIfQuick: !wasAsked }), [build, wasAsked]),
  );
  const found = problems?.ok ? problems.value : null;

  return (
    <Tabs.Root
      className="inspector"
      value={tab ?? ''}
      activationMode="manual"
      onValueChange={(value) => show(value as InspectorTab)}
    >
      <div className="bar">
        <Tabs.List className="tabs" aria-label="Inspector">
          <Tabs.Trigger value="problems">
            Problems
            {found && found.length > 0 && (
              <span className={`problem-tally problem-${found[0]?.severity}`}>
                {problemTally(found)}
              </span>
            )}
          </Tabs.Trigger>
          <Tabs.Trigger value="map">Map</Tabs.Trigger>
          <Tabs.Trigger value="variables">Variables</Tabs.Trigger>
        </Tabs.List>
        <span className="spacer" />
        <StageTrail />
        <Button
          icon={tab ? ChevronDown : ChevronUp}
          label={tab ? 'Hide the panel' : 'Show the panel'}
          look="icon"
          onClick={() => show(tab ? null : 'problems')}
        />
      </div>
      <Tabs.Content value="problems" className="inspector-content">
        <ProblemsTab build={build} problems={problems} />
      </Tabs.Content>
      <Tabs.Content value="map" className="inspector-content">
        <MapTab build={build} />
      </Tabs.Content>
      <Tabs.Content value="variables" className="inspector-content">
        <VariablesTab />
      </Tabs.Content>
    </Tabs.Root>
  );
}
