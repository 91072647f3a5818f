import * as Tabs from '@radix-ui/react-tabs';
import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { showInspector, toggleInspector, useLayoutStore } from '../core/layout-store';
import { ShownRelease } from '../core/workspace/shown-release';
import { Button } from '../design/button';
import { INSPECTOR_TABS } from './inspector-tabs';
import { StageBreadcrumbs } from './stage-breadcrumbs';
import { useProblems } from './use-problems';
import './inspector.css';

interface Props {
  readonly build: string;
  readonly zoom: number;
}

/** The tabs under the editors, which describe the selected build. Only the open tab is mounted. */
export function Inspector({ build, zoom }: Props): ReactNode {
  const tab = useLayoutStore((state) => state.inspectorTab);

  const problems = useProblems(build, tab === 'problems');

  return (
    <Tabs.Root
      className="inspector column"
      value={tab ?? ''}
      activationMode="manual"
      onValueChange={showInspector}
    >
      <div className="bar">
        <Tabs.List className="tabs" aria-label="Inspector">
          {INSPECTOR_TABS.map(({ id, title, Badge }) => (
            <Tabs.Trigger key={id} value={id}>
              {title}
              {Badge && <Badge build={build} problems={problems} />}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <span className="spacer" />
        <StageBreadcrumbs zoom={zoom} />
        <ShownRelease />
        <Button
          icon={tab ? ChevronDown : ChevronUp}
          label={tab ? 'Hide the panel' : 'Show the panel'}
          look="icon"
          onClick={toggleInspector}
        />
      </div>
      {INSPECTOR_TABS.map(({ id, Content }) => (
        <Tabs.Content key={id} value={id} className="inspector-content" style={{ zoom }}>
          <Content build={build} problems={problems} />
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
