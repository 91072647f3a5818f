import * as Tabs from '@radix-ui/react-tabs';
import { Bug, FileCode, Files, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { CrashPanel } from '../crash/crash-panel';
import { Button } from '../design/button';
import { FilesPanel } from '../files/files-panel';
import { useStore } from '../store';
import type { SidebarTab } from './shell-slice';

export function Sidebar(): ReactNode {
  const tab = useStore((store) => store.tab);
  const showTab = useStore((store) => store.showTab);
  const choose = useStore((store) => store.choose);
  return (
    <aside className="sidebar" aria-label="Crash and files">
      <Tabs.Root
        className="column"
        value={tab}
        onValueChange={(value) => showTab(value as SidebarTab)}
      >
        <div className="bar">
          <Tabs.List className="tabs" aria-label="Sidebar">
            <Tabs.Trigger value="crash">
              <Bug /> Crash
            </Tabs.Trigger>
            <Tabs.Trigger value="files">
              <Files /> Files
            </Tabs.Trigger>
          </Tabs.List>
          <span className="spacer" />
          <Button
            icon={FileCode}
            label="Open a bundle or map"
            look="icon"
            onClick={() => choose('files')}
          />
          <Button
            icon={FolderOpen}
            label="Open a folder"
            look="icon"
            onClick={() => choose('folder')}
          />
        </div>
        <Tabs.Content value="crash" className="tab-content" tabIndex={-1}>
          <CrashPanel />
        </Tabs.Content>
        <Tabs.Content value="files" className="tab-content" tabIndex={-1}>
          <FilesPanel />
        </Tabs.Content>
      </Tabs.Root>
    </aside>
  );
}
