import { type ReactNode, useEffect, useState } from 'react';
import type { ToolName } from '../../app/api/tool-list';
import { host } from '../host';
import { ToolForm } from './tool-form';
import './tools.css';

/** Opens when a map tool is chosen from the desktop's menu. */
export function ToolDialog(): ReactNode {
  const [tool, setTool] = useState<ToolName | null>(null);
  const { askTool } = host;
  useEffect(() => {
    if (!host.askTool) return;
    host.subscribe((event) => {
      if (event.type === 'tool') setTool(event.tool);
    });
  }, []);
  if (!tool || !askTool) return null;
  return <ToolForm key={tool} tool={tool} ask={askTool} onClose={() => setTool(null)} />;
}
