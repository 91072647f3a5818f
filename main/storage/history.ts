import { basename } from 'pathe';
import type { SeenBug } from '../../app/api/known-bugs';
import type { ReportEntry, WorkspaceEntry } from '../../app/api/persistence-api';
import { truncateForHistory } from '../../app/api/present/history-text';
import { FORMATS } from '../../app/api/storage/formats';
import type { ReportDraft, ReportedBug, StoredReport, StoredWorkspace } from '../../app/api/stored';
import { Failure } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import { HistoryList, newestFirst } from './history-list';
import type { Home } from './home';
import { SIGHTINGS_FOLDER, SightingList } from './sighting-list';
import { StoredFile } from './stored-file';

export type HostName = 'desktop' | 'serve';
export type NewReport = Omit<StoredReport, 'time'>;

export const HISTORY_FOLDERS = [
  'history/reports',
  'history/posted',
  'history/workspaces',
  SIGHTINGS_FOLDER,
] as const;
const [USER_REPORTS, POSTED_REPORTS, WORKSPACES] = HISTORY_FOLDERS;

export function entryNotFound(): Failure {
  return new Failure('not-in-history', 'That entry is no longer in the history.');
}

function reportListIn(home: Home, folder: string): HistoryList<StoredReport, ReportEntry> {
  return new HistoryList<StoredReport, ReportEntry>(home, {
    folder,
    format: FORMATS.report,
    maxEntries: KEPT.reports,
    keyOf: ({ text }) => text,
    toSummary: ({ text: _, ...rest }, id) => ({ id, ...rest }),
  });
}

function toWorkspaceEntry({ time, paths: opened }: StoredWorkspace, id: string): WorkspaceEntry {
  const paths = opened.map(({ path }) => path);
  return { id, time, paths, name: paths.map((path) => basename(path)).join(', ') };
}

/**
 * Past reports and their bugs, past workspaces and the text being typed. None is saved while history
 * is off.
 */
export class History {
  readonly workspaces: HistoryList<StoredWorkspace, WorkspaceEntry>;
  readonly lastWorkspace: StoredFile<StoredWorkspace>;
  readonly dialogFolders: StoredFile<Record<string, string>>;
  readonly draft: StoredFile<ReportDraft & { launchPaths: string[] }>;
  private readonly setting: StoredFile<{ isOn: boolean }>;
  /** The reports that the user pasted or opened. */
  private readonly userReports: HistoryList<StoredReport, ReportEntry>;
  /**
   * The reports sent to `POST /symbolicate`. They have their own list, so that a busy service
   * cannot evict the user's reports.
   */
  private readonly postedReports: HistoryList<StoredReport, ReportEntry>;
  private readonly sightings: SightingList;

  constructor(
    private readonly home: Home,
    host: HostName,
    private readonly onChange: () => void,
  ) {
    this.setting = new StoredFile(home, 'settings/history.json', FORMATS.history);
    this.draft = new StoredFile(home, `history/draft-${host}.json`, FORMATS.draft);
    this.lastWorkspace = new StoredFile(home, 'history/last-workspace.json', FORMATS.workspace);
    this.dialogFolders = new StoredFile(home, 'history/dialog-folders.json', FORMATS.dialogFolders);
    this.userReports = reportListIn(home, USER_REPORTS);
    this.postedReports = reportListIn(home, POSTED_REPORTS);
    this.sightings = new SightingList(home);
    this.workspaces = new HistoryList<StoredWorkspace, WorkspaceEntry>(home, {
      folder: WORKSPACES,
      format: FORMATS.workspace,
      maxEntries: KEPT.workspaces,
      keyOf: ({ paths }) => JSON.stringify(paths.map(({ role, path }) => [role, path]).sort()),
      toSummary: toWorkspaceEntry,
    });
  }

  /** Read each time, since another process may have turned it off. */
  get isOn(): boolean {
    return this.setting.read()?.isOn ?? true;
  }

  setEnabled(isOn: boolean): Promise<void> {
    return this.change(async () => {
      await this.setting.write({ isOn });
      if (isOn) return;
      this.draft.remove();
      this.lastWorkspace.remove();
      this.dialogFolders.remove();
    });
  }

  /** Makes a change to the lists, unless history is off. */
  record(write: () => Promise<void>): Promise<void> {
    return this.change(() => (this.isOn ? write() : undefined));
  }

  keepDraft(draft: ReportDraft, launchPaths: string[]): Promise<void> {
    return this.home.enqueue(async () => {
      if (!this.isOn || draft.text === '') return this.draft.remove();
      const { text, isCut } = truncateForHistory(draft.text);
      await this.draft.write({ ...draft, text, isCut: isCut || draft.isCut, launchPaths });
    });
  }

  keepReport(report: NewReport): Promise<void> {
    const { text, isCut } = truncateForHistory(report.text);
    const entries = report.origin === 'posted' ? this.postedReports : this.userReports;
    return this.record(async () => {
      const id = entries.idOfKey(text);
      const earlier = entries.read(id);
      const time = new Date().toISOString();
      // The sighting comes first, so that a report that is listed has been counted.
      if (report.origin !== 'posted') {
        // Opening a file or a log again shows the same crashes, and not new ones.
        const isRepeatable = report.origin === 'pasted' && (report.crashes ?? 1) === 1;
        if (earlier) await this.sightings.addIfMissing(id, earlier.time);
        await (isRepeatable ? this.sightings.add(id, time) : this.sightings.addIfMissing(id, time));
      }
      await entries.add({
        time,
        origin: report.origin,
        name: report.name?.slice(0, KEPT.messageCharacters) ?? null,
        message: report.message.slice(0, KEPT.messageCharacters),
        crashes: report.crashes,
        bytes: report.bytes,
        isCut: isCut || report.isCut,
        text,
      });
    });
  }

  /**
   * Records which bugs a saved report holds, in place of any that it was thought to hold. Returns
   * the report's ID, or null if it is not in the history.
   */
  async keepBugs(text: string, bugs: readonly ReportedBug[]): Promise<string | null> {
    const key = truncateForHistory(text).text;
    const ids = [this.userReports, this.postedReports].map((entries) => entries.idOfKey(key));
    let found: string | null = null;
    await this.record(async () => {
      const reports = this.reports();
      const [report] = ids.flatMap((id) => reports.filter((entry) => entry.id === id));
      if (!report) return;
      found = report.id;
      // A posted report, or one that an older Mapscope saved, has no sighting until it is opened.
      await this.sightings.addIfMissing(report.id, report.time);
      await this.sightings.setBugs(report.id, bugs, report.isCut);
    });
    return found;
  }

  seenBugs(shownReport: string | null): SeenBug[] {
    return this.sightings.seenBugs(this.reports(), shownReport);
  }

  /** A report that also holds other bugs stays, and no longer counts for this one. */
  forgetBug(id: string): Promise<void> {
    return this.change(async () => {
      for (const report of await this.sightings.removeBug(id)) this.remove(report);
    });
  }

  reports(): ReportEntry[] {
    return newestFirst([...this.userReports.list(), ...this.postedReports.list()]);
  }

  readReport(id: string): StoredReport {
    const report = this.userReports.read(id) ?? this.postedReports.read(id);
    if (!report) throw entryNotFound();
    return report;
  }

  forget(id: string): Promise<void> {
    return this.change(() => this.remove(id));
  }

  /** Also deletes damaged and temporary files, since they may contain a report. */
  clear(): Promise<void> {
    return this.change(() => {
      for (const folder of ['history', ...HISTORY_FOLDERS]) {
        for (const name of this.home.list(folder)) this.home.remove(`${folder}/${name}`);
      }
      this.draft.remove();
      this.lastWorkspace.remove();
      this.dialogFolders.remove();
    });
  }

  private remove(id: string): void {
    // Also delete a matching draft or last workspace, or the next launch would restore it.
    const report = this.userReports.read(id) ?? this.postedReports.read(id);
    if (report && report.text === this.draft.read()?.text) this.draft.remove();
    const last = this.lastWorkspace.read();
    if (last && this.workspaces.idOf(last) === id) this.lastWorkspace.remove();
    for (const entries of [this.userReports, this.postedReports, this.workspaces])
      entries.remove(id);
    this.sightings.remove(id);
  }

  private async change(work: () => Promise<void> | void): Promise<void> {
    await this.home.enqueue(work);
    this.onChange();
  }
}
