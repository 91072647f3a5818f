import * as Tabs from '@radix-ui/react-tabs';
import { FileCode, FolderOpen, SquareChevronRight } from 'lucide-react';
import { type ComponentType, type ReactNode, useEffect, useRef } from 'react';
import { shortcutOf } from '../core/commands/command';
import { CommandButton } from '../core/commands/command-button';
import { OPEN_FILES, OPEN_FOLDER, SHOW_TAB } from '../core/commands/commands';
import { type SidebarTab, showSidebarTab, useLayoutStore } from '../core/layout-store';
import { CrashPanel } from '../crash/crash-panel';
import { FilesPanel } from '../files/files-panel';
import { LearnPanel } from '../learn/learn-panel';
import { SHOW_COMMANDS } from '../navigation/palette-store';
import { HistorySection } from '../persistence/history-section';
import { SearchPanel } from '../search/search-panel';

function CrashTab(): ReactNode {
  return (
    <div className="column">
      <div className="crash-tab-body">
        <CrashPanel />
      </div>
      <HistorySection />
    </div>
  );
}

const TABS: ReadonlyArray<[SidebarTab, title: string, ComponentType]> = [
  ['crash', 'Crash', CrashTab],
  ['files', 'Files', FilesPanel],
  ['search', 'Search', SearchPanel],
  ['learn', 'Learn', LearnPanel],
];

/** The elements to focus when a command shows a tab, in order of preference. */
const FOCUS_TARGETS = [
  '.query-field input',
  '[role="tree"]',
  '[aria-current="true"]',
  'textarea',
  '.learn-page',
  'button:enabled',
];

function focusInside(sidebar: HTMLElement | null): void {
  const panel = sidebar?.querySelector<HTMLElement>('.tab-content[data-state="active"]');
  const targets = FOCUS_TARGETS.map((selector) => panel?.querySelector<HTMLElement>(selector));
  const target = targets.find(Boolean) ?? panel;
  target?.focus();
  if (target instanceof HTMLInputElement) target.select();
}

export function Sidebar(): ReactNode {
  const tab = useLayoutStore((state) => state.sidebarTab);
  const sidebarFocusCount = useLayoutStore((state) => state.sidebarFocusCount);
  const sidebar = useRef<HTMLElement>(null);
  useEffect(() => {
    if (sidebarFocusCount > 0) focusInside(sidebar.current);
  }, [sidebarFocusCount]);

  return (
    <aside ref={sidebar} className="sidebar" aria-label="Sidebar">
      <Tabs.Root
        className="column"
        value={tab}
        onValueChange={(value) => showSidebarTab(value as SidebarTab)}
      >
        <div className="bar sidebar-bar">
          <Tabs.List className="tabs" aria-label="Sidebar">
            {TABS.map(([id, title]) => (
              <Tabs.Trigger key={id} value={id} title={shortcutOf(SHOW_TAB[id])}>
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <span className="spacer" />
          <CommandButton icon={FileCode} command={OPEN_FILES} />
          <CommandButton icon={FolderOpen} command={OPEN_FOLDER} />
          <CommandButton icon={SquareChevronRight} command={SHOW_COMMANDS} />
        </div>
        {TABS.map(([id, , Panel]) => (
          // `forceMount`, so that a tab's content exists by the time that it is focused.
          <Tabs.Content
            key={id}
            value={id}
            className="tab-content"
            tabIndex={-1}
            forceMount
            hidden={id !== tab}
          >
            {id === tab && <Panel />}
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </aside>
  );
}
