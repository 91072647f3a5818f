import { basename } from 'pathe';
import { parse } from 'shell-quote';
import { EDITOR_PRESETS, type EditorSetting } from '../../../app/api/stored';
import { Failure } from '../../../app/base/failure';
import { LIMITS } from '../../../app/base/limits';
import type { Position } from '../../../app/base/position';
import { findEditorProgram, findProgram, PRESETS } from './presets';

export interface EditorCommand {
  readonly program: string;
  /** Still with `{file}`, `{line}` and `{column}` in them. */
  readonly arguments: readonly string[];
}

/**
 * Control characters and line separators, which could hide part of a command in the confirm dialog.
 */
const INVISIBLE_CHARACTER = /[\p{C}\p{Zl}\p{Zp}]/u;
/**
 * Shells such as `bash` and `cmd.exe`, and openers such as `xdg-open`, which could execute the
 * file.
 */
const SHELL_OR_OPENER =
  /^(?:(?:ba|da|z|k|c|tc|fi)?sh|cmd|powershell|pwsh|xdg-open|gio|open|start|explorer)(?:\.exe)?$/i;
const PLACEHOLDER = /\{(file|line|column)\}/g;
/**
 * The safe uses of `{file}`, such as `{file}:{line}` and `--file={file}`. An absolute path that
 * starts an argument or an option's value cannot be mistaken for an option or a script.
 */
const FILE_ARGUMENT = /^(?:--?\w[\w-]*=)?\{file\}(?:[:,()]|\{line\}|\{column\})*$/;

function refuse(text: string): never {
  throw new Failure('bad-editor-command', text);
}

export function parseCommand(command: string): EditorCommand {
  const maxLength = LIMITS.editorCommandCharacters;
  if (command === '' || command.length > maxLength || INVISIBLE_CHARACTER.test(command))
    refuse(`Give the command on one line, in at most ${maxLength} characters.`);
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
    const program = findEditorProgram(id);
    if (program) return { program, arguments: PRESETS[id].arguments };
  }
  const missing = editor === 'auto' ? 'No editor was' : `${PRESETS[editor].title} was not`;
  throw new Failure('no-editor', `${missing} found. Choose one in Settings, or give its command.`);
}

/** Replaces all placeholders in one pass, so that `{line}` in a file's name is left alone. */
export function fillPlaceholders(command: EditorCommand, file: string, at: Position): string[] {
  const values: Record<string, unknown> = { file, line: at.line + 1, column: at.column + 1 };
  return command.arguments.map((word) =>
    word.replace(PLACEHOLDER, (_, name: string) => String(values[name])),
  );
}
