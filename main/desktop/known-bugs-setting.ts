import { existsSync } from 'node:fs';
import type { PersistenceRequest } from '../../app/api/persistence-api';
import { FORMATS } from '../../app/api/storage/formats';
import { emptyKnownBugs } from '../../app/api/storage/known-bugs-file';
import { Failure } from '../../app/base/failure';
import { writeAtomicallySync } from '../files/write-atomically';
import { saveKnownBugs } from '../storage/known-bugs';
import { readKnownBugs } from '../storage/known-bugs-file';
import type { PersistedState } from '../storage/persisted-state';
import { StoredFile } from '../storage/stored-file';
import type { FileDialogs } from './file-dialogs';

type Choice = PersistenceRequest<'chooseKnownBugs'>['file'];

const START = { purpose: 'known-bugs' } as const;

/** Which known bugs file the desktop app uses. Only a native dialog can name it. */
export class KnownBugsSetting {
  private readonly stored: StoredFile<{ path: string | null }>;

  constructor(
    private readonly dialogs: FileDialogs,
    private readonly persisted: PersistedState,
  ) {
    this.stored = new StoredFile(persisted.home, 'settings/known-bugs.json', FORMATS.knownBugs);
    const path = this.stored.read()?.path;
    if (path) persisted.knownBugs.useTeamFile(path);
  }

  async choose(choice: Choice): Promise<void> {
    const path = choice === 'none' ? null : await this.askForFile(choice);
    this.persisted.knownBugs.useTeamFile(path);
    await this.persisted.home.enqueue(() => this.stored.write({ path }));
  }

  /** A file that exists is never replaced, and is refused if it is not a known bugs file. */
  private async askForFile(choice: Choice): Promise<string> {
    const path = choice === 'new' ? await this.askForNewFile() : await this.askForExistingFile();
    if (!path) throw new Failure('cancelled', 'No file was chosen.');
    if (existsSync(path)) readKnownBugs(path);
    else saveKnownBugs(path, () => writeAtomicallySync(path, emptyKnownBugs(), { flush: true }));
    return path;
  }

  private askForNewFile(): Promise<string | null> {
    return this.dialogs.save(START, 'known-bugs.txt', { title: 'Create a known bugs file' });
  }

  private async askForExistingFile(): Promise<string | undefined> {
    const [path] = await this.dialogs.open(START, {
      title: 'Choose a known bugs file',
      properties: ['openFile'],
    });
    return path;
  }
}
