import type { ReactNode } from 'react';
import { Navigation } from '../navigation/navigation';
import { SettingsDialog } from '../settings/settings-dialog';
import { useSettingsStore } from '../settings/settings-store';
import { ShareDialog } from '../share/share-dialog';
import { ToolDialog } from '../tools/tool-dialog';
import { DropZone } from './drop-zone';
import { FullViews } from './full-views';
import { Notices } from './notices';
import { StatusBar } from './status-bar';
import { usePasteAnywhere } from './use-paste-anywhere';
import { useWindowTitle } from './use-window-title';
import { Workbench } from './workbench';
import './shell.css';

export function App(): ReactNode {
  const isSettingsOpen = useSettingsStore((state) => state.isSettingsOpen);
  usePasteAnywhere();
  useWindowTitle();
  return (
    <div className="column">
      <FullViews>
        <Workbench />
      </FullViews>
      <StatusBar />
      <Navigation />
      <ToolDialog />
      <ShareDialog />
      {isSettingsOpen && <SettingsDialog />}
      <Notices />
      <DropZone />
    </div>
  );
}
