import type { ReactNode } from 'react';
import { Navigation } from '../navigation/navigation';
import { SettingsDialog } from '../settings/settings-dialog';
import { useStore } from '../store';
import { ToolDialog } from '../tools/tool-dialog';
import { DropZone } from './drop-zone';
import { Notices } from './notices';
import { StatusBar } from './status-bar';
import { usePasteAnywhere } from './use-paste-anywhere';
import { Workbench } from './workbench';
import './shell.css';

export function App(): ReactNode {
  const isInSettings = useStore((store) => store.isInSettings);
  usePasteAnywhere();
  return (
    <div className="column">
      <Workbench />
      <StatusBar />
      <Navigation />
      <ToolDialog />
      {isInSettings && <SettingsDialog />}
      <Notices />
      <DropZone />
    </div>
  );
}
