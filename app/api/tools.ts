/** The map tools of the File menu. */
export type ToolName = 'flatten';

export interface ToolRequest {
  readonly tool: ToolName;
}

export type ToolReply = null;
