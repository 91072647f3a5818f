import { TOOL_NAMES, TOOLS } from '../../app/api/tool-list';
import type { Command } from '../core/commands/command';
import { host } from '../host';
import { showTool } from './tools-store';

export const TOOL_COMMANDS: readonly Command[] = (host.askTool ? TOOL_NAMES : []).map((tool) => ({
  title: `Map tool: ${TOOLS[tool].title}…`,
  keys: [],
  run: () => showTool(tool),
}));
