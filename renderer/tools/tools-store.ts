import { create } from 'zustand';
import type { ToolName } from '../../app/api/tool-list';

/** The map tool whose dialog is open. */
export const useToolsStore = create<{ readonly openTool: ToolName | null }>(() => ({
  openTool: null,
}));

export function showTool(openTool: ToolName | null): void {
  useToolsStore.setState({ openTool });
}
