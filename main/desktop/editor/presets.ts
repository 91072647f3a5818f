import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import type { EditorPreset } from '../../../app/api/stored';
import { attempt } from '../../../app/base/failure';

interface EditorDefinition {
  readonly title: string;
  readonly arguments: readonly string[];
  /** The names to look for on PATH. */
  readonly programs: readonly string[];
  /** The executable, relative to an Applications folder. */
  readonly onMac: string;
  /**
   * The executable, relative to Program Files or the user's Programs folder. It cannot be a `.cmd`
   * launcher, which needs a shell.
   */
  readonly onWindows: string;
}

const FILE_POSITION = '{file}:{line}:{column}';

export const PRESETS: Readonly<Record<EditorPreset, EditorDefinition>> = {
  vscode: {
    title: 'VS Code',
    arguments: ['--goto', FILE_POSITION],
    programs: ['code'],
    onMac: 'Visual Studio Code.app/Contents/Resources/app/bin/code',
    onWindows: 'Microsoft VS Code/Code.exe',
  },
  cursor: {
    title: 'Cursor',
    arguments: ['--goto', FILE_POSITION],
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
    arguments: [FILE_POSITION],
    programs: ['subl'],
    onMac: 'Sublime Text.app/Contents/SharedSupport/bin/subl',
    onWindows: 'Sublime Text/subl.exe',
  },
  zed: {
    title: 'Zed',
    arguments: [FILE_POSITION],
    programs: ['zeditor', 'zed'],
    onMac: 'Zed.app/Contents/MacOS/cli',
    onWindows: 'Zed/bin/zed.exe',
  },
};

const IS_WINDOWS = process.platform === 'win32';

function isExecutable(path: string): boolean {
  const found = attempt(() => {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  });
  return found.ok && found.value;
}

/**
 * Looks on PATH. Relative entries are skipped, since they could point into an untrusted project.
 */
export function findProgram(name: string): string | null {
  const file = IS_WINDOWS && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const candidates = isAbsolute(file) ? [file] : folders.map((folder) => join(folder, file));
  return candidates.find(isExecutable) ?? null;
}

function defaultInstallPaths({ onMac, onWindows }: EditorDefinition): string[] {
  if (process.platform === 'darwin')
    return ['/', homedir()].map((root) => join(root, 'Applications', onMac));
  if (!IS_WINDOWS) return [];
  const { LOCALAPPDATA, ProgramFiles } = process.env;
  const roots = [LOCALAPPDATA && join(LOCALAPPDATA, 'Programs'), ProgramFiles];
  return roots.flatMap((root) => (root ? join(root, onWindows) : []));
}

export function findEditorProgram(id: EditorPreset): string | null {
  const preset = PRESETS[id];
  const found = [...preset.programs, ...defaultInstallPaths(preset)].map(findProgram);
  // Skip ZFS's event daemon, which is installed as `sbin/zed`.
  return found.find((path) => path && !path.endsWith('/sbin/zed')) ?? null;
}
