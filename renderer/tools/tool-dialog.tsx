import type { ReactNode } from 'react';
import { host } from '../host';
import { ToolForm } from './tool-form';
import { showTool, useToolsStore } from './tools-store';
import './tools.css';

/** Only the desktop has the map tools, since they write files. */
export function ToolDialog(): ReactNode {
  const tool = useToolsStore((state) => state.openTool);
  if (!tool || !host.askTool) return null;
  return <ToolForm key={tool} tool={tool} ask={host.askTool} onClose={() => showTool(null)} />;
}
