import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './design/tokens.css';
import './design/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { refreshWorkspace } from './core/workspace/refresh-workspace';
import { applyTheme } from './design/theme';
import { host } from './host';
import { openAfter } from './navigation/open-at-start';
import { receiveWorkspaceEvent } from './navigation/workspace-events';
import { restoreSession } from './persistence/restore-session';
import { App } from './shell/app';

applyTheme('system');
host.subscribe(receiveWorkspaceEvent);
const refreshing = refreshWorkspace();
const restoring = restoreSession();
openAfter(Promise.allSettled([refreshing, restoring]));

// Restore the saved layout before the first render, so that the panels do not jump.
restoring.finally(() => {
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
