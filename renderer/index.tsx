import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './design/tokens.css';
import './design/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { refreshWorkspace } from './core/workspace/refresh-workspace';
import { host } from './host';
import { receiveWorkspaceEvent } from './navigation/workspace-events';
import { restoreSession } from './persistence/restore-session';
import { App } from './shell/app';

host.subscribe(receiveWorkspaceEvent);
refreshWorkspace();

// Restore the saved layout before the first render, so that the panels do not jump.
restoreSession().finally(() => {
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
