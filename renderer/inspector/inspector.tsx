import * as Tabs from '@radix-ui/react-tabs';
import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { problemTally } from '../../app/api/present/problem-text';
import { INSPECTOR_TABS, type InspectorTab } from '../core/inspector-tabs';
import { Button } from '../design/button';
import { useStore } from '../store';
import { MapTab } from './map/map-tab';
import { MappingTab } from './mapping/mapping-tab';
import { ProblemsTab } from './problems-tab';
import { SegmentsTab } from './segments/segments-tab';
import { SizeTab } from './size/size-tab';
import { StageTrail } from './stage-trail';
import { useProblems } from './use-problems';
import { VariablesTab } from './variables-tab';
import './inspector.css';

interface Props {
  readonly build: string;
  readonly zoom: number;
}

/** The panel under the editors. It is about the selected build. Only the open tab is mounted. */
export function Inspector({ build, zoom }: Props): ReactNode {
  const tab = useStore((store) => store.inspectorTab);
  const lastTab = useStore((store) => store.lastInspectorTab);
  const show = useStore((store) => store.showInspector);
  const problems = useProblems(build, tab === 'problems');
  const found = (problems?.ok && problems.value) || [];

  const contents: Record<InspectorTab, ReactNode> = {
    mapping: <MappingTab build={build} />,
    segments: <SegmentsTab build={build} />,
    size: <SizeTab build={build} />,
    map: <MapTab build={build} />,
    variables: <VariablesTab />,
    problems: <ProblemsTab build={build} problems={problems} />,
  };

  return (
    <Tabs.Root
      className="inspector column"
      value={tab ?? ''}
      activationMode="manual"
      onValueChange={(value) => show(value as InspectorTab)}
    >
      <div className="bar">
        <Tabs.List className="tabs" aria-label="Inspector">
          {INSPECTOR_TABS.map(({ id, title }) => (
            <Tabs.Trigger key={id} value={id}>
              {title}
              {id === 'problems' && found.length > 0 && (
                <span className={`problem-tally problem-${found[0]?.severity}`}>
                  {problemTally(found)}
                </span>
              )}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <span className="spacer" />
        <StageTrail zoom={zoom} />
        <Button
          icon={tab ? ChevronDown : ChevronUp}
          label={tab ? 'Hide the panel' : 'Show the panel'}
          look="icon"
          onClick={() => show(tab ? null : lastTab)}
        />
      </div>
      {INSPECTOR_TABS.map(({ id }) => (
        <Tabs.Content key={id} value={id} className="inspector-content" style={{ zoom }}>
          {contents[id]}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
