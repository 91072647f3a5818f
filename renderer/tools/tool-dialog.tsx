import type { ReactNode } from 'react';
import { host } from '../host';
import { useStore } from '../store';
import { ToolForm } from './tool-form';
import './tools.css';

/** Only the desktop has the map tools, since they write files. */
export function ToolDialog(): ReactNode {
  const tool = useStore((store) => store.openTool);
  const showTool = useStore((store) => store.showTool);
  if (!tool || !host.askTool) return null;
  return <ToolForm key={tool} tool={tool} ask={host.askTool} onClose={() => showTool(null)} />;
}
