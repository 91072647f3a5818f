import type { ToolName } from '../../app/api/tool-list';
import type { SliceCreator } from '../store';

export interface ToolsSlice {
  /** The map tool whose dialog is open. */
  readonly tool: ToolName | null;
  showTool(tool: ToolName | null): void;
}

export const createToolsSlice: SliceCreator<ToolsSlice> = (set) => ({
  tool: null,
  showTool: (tool) => set({ tool }),
});
