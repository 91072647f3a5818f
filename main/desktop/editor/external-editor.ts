import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import type { FileOnDisk } from '../../../app/api/calls/workspace-calls';
import type { EditorView } from '../../../app/api/persistence-api';
import { FORMATS } from '../../../app/api/storage/formats';
import { EDITOR_PRESETS, type EditorSetting } from '../../../app/api/stored';
import { Failure, type Reason } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { errorCode } from '../../files/file-errors';
import type { Home } from '../../storage/home';
import { StoredFile } from '../../storage/stored-file';
import { commandFor, fillPlaceholders, parseCommand } from './editor-command';
import { findEditorProgram, PRESETS } from './presets';

/** Stores the user's choice of editor, and opens files in it. */
export class ExternalEditor {
  private readonly stored: StoredFile<EditorSetting>;

  constructor(
    private readonly home: Home,
    private readonly window: BrowserWindow,
    private readonly notify: (reason: Reason) => void,
  ) {
    this.stored = new StoredFile(home, 'settings/editor.json', FORMATS.editor);
  }

  private get setting(): EditorSetting {
    return this.stored.read() ?? { editor: 'auto', command: '' };
  }

  view(): EditorView {
    const presets = EDITOR_PRESETS.map((id) => ({
      id,
      title: PRESETS[id].title,
      isInstalled: findEditorProgram(id) !== null,
    }));
    return { ...this.setting, presets };
  }

  /** Saves the setting. A custom command is stored only once the user has confirmed it. */
  async choose({ editor, command }: EditorSetting): Promise<void> {
    const confirmed = this.setting.command;
    const isNew = editor === 'custom' && (command !== confirmed || command === '');
    if (isNew) await this.confirm(command);
    await this.home.enqueue(() =>
      this.stored.write({ editor, command: isNew ? command : confirmed }),
    );
  }

  async open({ path, isAsBuilt }: FileOnDisk, at: Position): Promise<void> {
    const command = commandFor(this.setting);
    const child = spawn(command.program, fillPlaceholders(command, resolve(path), at), {
      cwd: homedir(),
      detached: true,
      stdio: 'ignore',
    });
    try {
      await once(child, 'spawn');
    } catch (error) {
      throw new Failure('editor-failed', `${command.program} did not start (${errorCode(error)}).`);
    }
    child.unref();
    child.once('exit', (status) => {
      const text = `${command.program} ended with status ${status}. Check the editor in Settings.`;
      if (status) this.notify({ code: 'editor-failed', text });
    });
    if (isAsBuilt) return;
    const text = `${path} is not the version that was built, so line ${at.line + 1} may hold other code there.`;
    this.notify({ code: 'source-changed', text });
  }

  /** Asks in a native dialog, which a compromised page can neither fake nor answer. */
  private async confirm(command: string): Promise<void> {
    const { program } = parseCommand(command);
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'question',
      message: 'Run this command to open files in your editor?',
      detail: `${command}\n\nThe program is ${program}.`,
      buttons: ['Cancel', 'Use This Command'],
      defaultId: 0,
      cancelId: 0,
    });
    if (response !== 1) throw new Failure('cancelled', 'The command was not changed.');
  }
}
