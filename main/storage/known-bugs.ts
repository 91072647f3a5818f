import { existsSync, unwatchFile, watchFile, writeFileSync } from 'node:fs';
import type { BugEdit, BugRecord, KnownBugsView } from '../../app/api/known-bugs';
import { attempt, Failure } from '../../app/base/failure';
import { writeAtomicallySync } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';
import { type Home, PRIVATE_FILE_MODE } from './home';
import { contentAfterEdit, readKnownBugs } from './known-bugs-file';

const OWN_FILE = 'known-bugs.txt';
/** Polling also notices a file that git has replaced, or that is on a network share. */
const POLLING = { persistent: false, interval: 1000 };

/** Runs a write, and words its failure. */
export function saveKnownBugs(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new Failure('unwritable', `${path} could not be saved: ${causeOfFailedWrite(error)}.`);
  }
}

/**
 * Notes on bugs. They go into the team's file if there is one, and otherwise into a file of the same
 * format in Mapscope's folder. They are not history, so clearing that leaves them.
 */
export class KnownBugs {
  private teamFile: string | null = null;
  private readonly ownFile: string;

  constructor(
    private readonly home: Home,
    private readonly onChange: () => void,
  ) {
    this.ownFile = home.pathOf(OWN_FILE);
  }

  watch(): void {
    watchFile(this.ownFile, POLLING, this.onChange);
  }

  useTeamFile(path: string | null): void {
    if (this.teamFile) unwatchFile(this.teamFile, this.onChange);
    this.teamFile = path;
    if (path) watchFile(path, POLLING, this.onChange);
    this.onChange();
  }

  /** The user's own notes still show for the bugs that the team's file does not have. */
  view(): Omit<KnownBugsView, 'seen'> {
    const files = [attempt(() => this.ownRecords()), attempt(() => this.teamRecords())];
    const records = files.flatMap((file) => (file.ok ? file.value : []));
    return {
      file: this.teamFile,
      problem: files.flatMap((file) => (file.ok ? [] : file.error)).at(-1) ?? null,
      records: [...new Map(records.map((record) => [record.id, record])).values()],
    };
  }

  teamRecords(): BugRecord[] {
    return this.teamFile ? readKnownBugs(this.teamFile) : [];
  }

  /** Reads and writes without a pause, so that another edit has little time to come between. */
  edit(edit: BugEdit): void {
    const path = this.teamFile ?? this.createdOwnFile();
    const content = contentAfterEdit(path, { ...this.recordToCarryOver(edit.id), ...edit });
    saveKnownBugs(path, () => writeAtomicallySync(path, content, { flush: true }));
    this.onChange();
  }

  /** When a bug first goes into the team's file, the user's own note on it goes along. */
  private recordToCarryOver(id: string): BugEdit | undefined {
    if (!this.teamFile || this.teamRecords().some((record) => record.id === id)) return undefined;
    const own = this.view().records.find((record) => record.id === id);
    return own && { ...own, brokenIn: [...own.brokenIn], mergedFrom: [...own.mergedFrom] };
  }

  private ownRecords(): BugRecord[] {
    return existsSync(this.ownFile) ? readKnownBugs(this.ownFile) : [];
  }

  private createdOwnFile(): string {
    saveKnownBugs(this.ownFile, () => {
      this.home.makeFolder('');
      writeFileSync(this.ownFile, '', { flag: 'a', mode: PRIVATE_FILE_MODE });
    });
    return this.ownFile;
  }
}
