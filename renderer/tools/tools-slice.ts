import type { ToolName } from '../../app/api/tool-list';
import type { SliceCreator } from '../store';

export interface ToolsSlice {
  /** The map tool whose dialog is open. */
  readonly openTool: ToolName | null;
  showTool(tool: ToolName | null): void;
}

export const createToolsSlice: SliceCreator<ToolsSlice> = (set) => ({
  openTool: null,
  showTool: (tool) => set({ openTool: tool }),
});
