import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './design/tokens.css';
import './design/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { host } from './host';
import { resumeWork } from './persistence/resume-work';
import { App } from './shell/app';
import { useStore } from './store';

const { receiveWorkspaceEvent: receive, refreshWorkspace } = useStore.getState();
host.subscribe(receive);
refreshWorkspace();

// The layout comes first, so that nothing jumps.
resumeWork().finally(() => {
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
