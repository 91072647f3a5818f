import type { MenuItemConstructorOptions } from 'electron';
import type { ToolReply } from '../../app/api/tools';
import type { DesktopHost } from './desktop-host';

export function toolMenuItems(_host: DesktopHost): MenuItemConstructorOptions[] {
  return [];
}

/** `request` comes from the page, unchecked. */
export async function answerToolRequest(_host: DesktopHost, _request: unknown): Promise<ToolReply> {
  return null;
}
