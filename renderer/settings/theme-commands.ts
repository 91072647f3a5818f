import { THEMES, type Theme } from '../../app/api/stored';
import type { Result } from '../../app/base/failure';
import type { Command } from '../core/commands/command';
import { orNotify } from '../core/notice-store';
import { applyTheme } from '../design/theme';
import { host } from '../host';

export function chooseTheme(theme: Theme): Promise<Result<null>> {
  applyTheme(theme);
  return host.memory('setTheme', { theme });
}

export const THEME_COMMANDS: readonly Command[] = THEMES.map((theme) => ({
  title: `Use the ${theme} theme`,
  keys: [],
  run: async () => orNotify(await chooseTheme(theme)),
}));
