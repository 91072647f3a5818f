import { FolderOpen, PanelsTopLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { CommandButton } from './commands/command-button';
import { OPEN_FOLDER } from './commands/commands';
import { focusSidebarTab, useLayoutStore } from './layout-store';

interface Props {
  readonly title: string;
  /** What follows the title: a summary, a spacer and the view's own buttons. */
  readonly children: ReactNode;
}

/** The top of a view that takes the whole window, with the way back to the editors. */
export function FullViewBar({ title, children }: Props): ReactNode {
  return (
    <header className="bar full-view-bar">
      <h1 className="clipped">{title}</h1>
      {children}
      <CommandButton icon={FolderOpen} command={OPEN_FOLDER} />
      <Button
        icon={PanelsTopLeft}
        label="Show the sidebar and editors"
        look="icon"
        onClick={() => focusSidebarTab(useLayoutStore.getState().sidebarTab)}
      />
    </header>
  );
}
