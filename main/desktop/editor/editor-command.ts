import { basename } from 'pathe';
import { parse } from 'shell-quote';
import { EDITOR_PRESETS, type EditorSetting } from '../../../app/api/stored';
import { Failure } from '../../../app/base/failure';
import { LIMITS } from '../../../app/base/limits';
import type { Position } from '../../../app/base/position';
import { findProgram, PRESETS, programOf } from './presets';

export interface EditorCommand {
  readonly program: string;
  /** With their placeholders. */
  readonly arguments: readonly string[];
}

/** These would hide a part of the command in the dialog that confirms it. */
const ILLEGIBLE = /[\p{C}\p{Zl}\p{Zp}]/u;
/** These would run the file, or hand it to whatever the system runs it with. */
const SHELL_OR_OPENER =
  /^(?:(?:ba|da|z|k|c|tc|fi)?sh|cmd|powershell|pwsh|xdg-open|gio|open|start|explorer)(?:\.exe)?$/i;
const PLACEHOLDER = /\{(file|line|column)\}/g;
/** An absolute path that starts an argument, or an option's value, is neither option nor script. */
const FILE_ARGUMENT = /^(?:--?\w[\w-]*=)?\{file\}(?:[:,()]|\{line\}|\{column\})*$/;

function refuse(text: string): never {
  throw new Failure('bad-editor-command', text);
}

export function parseCommand(command: string): EditorCommand {
  const longest = LIMITS.editorCommandCharacters;
  if (command === '' || command.length > longest || ILLEGIBLE.test(command))
    refuse(`Give the command on one line, in at most ${longest} characters.`);
  const options = { escape: process.platform === 'win32' ? '^' : '\\' };
  const parts = parse(command, (name) => `$${name}`, options);
  const words = parts.filter((part) => typeof part === 'string');
  if (words.length < parts.length)
    refuse('The command runs without a shell, so it cannot hold pipes, patterns or redirections.');

  const [name = '', ...rest] = words;
  if (name.match(PLACEHOLDER)) refuse('The command must start with the editor’s program.');
  if (SHELL_OR_OPENER.test(basename(name)))
    refuse(`${name} could run the file. Name the editor’s own program.`);
  const withFile = rest.filter((word) => word.includes('{file}'));
  if (withFile.length === 0) refuse('Put {file} where the file’s path belongs.');
  if (!withFile.every((word) => FILE_ARGUMENT.test(word)))
    refuse('{file} must be an argument of its own, as in {file}:{line} or --file={file}.');
  const program = findProgram(name) ?? refuse(`${name} was not found. Give its full path.`);
  return { program, arguments: rest };
}

export function commandFor({ editor, command }: EditorSetting): EditorCommand {
  if (editor === 'custom') return parseCommand(command);
  for (const id of editor === 'auto' ? EDITOR_PRESETS : [editor]) {
    const program = programOf(id);
    if (program) return { program, arguments: PRESETS[id].arguments };
  }
  const missing = editor === 'auto' ? 'No editor was' : `${PRESETS[editor].title} was not`;
  throw new Failure('no-editor', `${missing} found. Choose one in Settings, or give its command.`);
}

/** In one pass, so that a placeholder in a file's name stays as it is. */
export function fillIn(command: EditorCommand, file: string, at: Position): string[] {
  const values: Record<string, unknown> = { file, line: at.line + 1, column: at.column + 1 };
  return command.arguments.map((word) =>
    word.replace(PLACEHOLDER, (_, name: string) => String(values[name])),
  );
}
