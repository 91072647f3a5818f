import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import type { EditorPreset } from '../../../app/api/stored';
import { attempt } from '../../../app/base/failure';

interface Preset {
  readonly title: string;
  readonly arguments: readonly string[];
  /** Its names on the path. */
  readonly programs: readonly string[];
  /** Inside an Applications folder. */
  readonly onMac: string;
  /** Inside a folder of programs. A `.cmd` launcher will not do, since it needs a shell. */
  readonly onWindows: string;
}

const PLACE = '{file}:{line}:{column}';

export const PRESETS: Readonly<Record<EditorPreset, Preset>> = {
  vscode: {
    title: 'VS Code',
    arguments: ['--goto', PLACE],
    programs: ['code'],
    onMac: 'Visual Studio Code.app/Contents/Resources/app/bin/code',
    onWindows: 'Microsoft VS Code/Code.exe',
  },
  cursor: {
    title: 'Cursor',
    arguments: ['--goto', PLACE],
    programs: ['cursor'],
    onMac: 'Cursor.app/Contents/Resources/app/bin/cursor',
    onWindows: 'cursor/Cursor.exe',
  },
  webstorm: {
    title: 'WebStorm',
    arguments: ['--line', '{line}', '--column', '{column}', '{file}'],
    programs: ['webstorm', 'webstorm.sh', 'webstorm64'],
    onMac: 'WebStorm.app/Contents/MacOS/webstorm',
    onWindows: 'WebStorm/bin/webstorm64.exe',
  },
  sublime: {
    title: 'Sublime Text',
    arguments: [PLACE],
    programs: ['subl'],
    onMac: 'Sublime Text.app/Contents/SharedSupport/bin/subl',
    onWindows: 'Sublime Text/subl.exe',
  },
  zed: {
    title: 'Zed',
    arguments: [PLACE],
    programs: ['zeditor', 'zed'],
    onMac: 'Zed.app/Contents/MacOS/cli',
    onWindows: 'Zed/bin/zed.exe',
  },
};

const IS_WINDOWS = process.platform === 'win32';

function isProgram(path: string): boolean {
  const found = attempt(() => {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  });
  return found.ok && found.value;
}

/** A relative folder on the path is passed over, since it could lie in a stranger's project. */
export function findProgram(name: string): string | null {
  const file = IS_WINDOWS && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const places = isAbsolute(file) ? [file] : folders.map((folder) => join(folder, file));
  return places.find(isProgram) ?? null;
}

function usualPlaces({ onMac, onWindows }: Preset): string[] {
  if (process.platform === 'darwin')
    return ['/', homedir()].map((root) => join(root, 'Applications', onMac));
  if (!IS_WINDOWS) return [];
  const { LOCALAPPDATA, ProgramFiles } = process.env;
  const roots = [LOCALAPPDATA && join(LOCALAPPDATA, 'Programs'), ProgramFiles];
  return roots.flatMap((root) => (root ? join(root, onWindows) : []));
}

export function programOf(id: EditorPreset): string | null {
  const preset = PRESETS[id];
  const found = [...preset.programs, ...usualPlaces(preset)].map(findProgram);
  // ZFS has a daemon there that is also called zed.
  return found.find((path) => path && !path.endsWith('/sbin/zed')) ?? null;
}
