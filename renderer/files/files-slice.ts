import type { HandedReport, HostEvent, IndexingProgress, OpenKind } from '../../app/api/host-api';
import { isReportFile } from '../../app/api/report-file';
import type { BuildSummary, WorkspaceView } from '../../app/api/views';
import type { Result } from '../../app/base/failure';
import { allBuilds, isUsable, showsExample } from '../core/open-builds';
import { revisit } from '../core/selection/revisit';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import type { SliceCreator } from '../store';
import { likeliestStart } from './likeliest-start';

export interface FilesSlice {
  readonly workspace: WorkspaceView;
  /** Grows whenever the open files change. */
  readonly workspaceRevision: number;
  /** How many drops or dialogs are still being opened. */
  readonly openingCount: number;
  readonly indexing: IndexingProgress | null;
  /** Named at a launch, and waiting for the page to be drawn. */
  readonly handedReports: readonly File[] | null;
  /** The rows of the Files panel that were opened or folded, by ID. */
  readonly expandedFileRows: ReadonlyMap<string, boolean>;
  readonly showsReleaseSize: boolean;
  expandRows(ids: readonly string[], isExpanded: boolean): void;
  showReleaseSize(showsReleaseSize: boolean): void;
  receiveWorkspaceEvent(event: HostEvent): void;
  refreshWorkspace(keepsPlace?: boolean): Promise<void>;
  choosePaths(kind: OpenKind): Promise<void>;
  openDropped(files: readonly File[]): Promise<void>;
  openSample(): Promise<void>;
  closePath(path: string): Promise<void>;
  showBuild(build: BuildSummary): Promise<void>;
  /** With no crash to show, the build opened last is the most useful thing on screen. */
  showLatestBuild(): Promise<void>;
}

function isReport(file: File): Promise<boolean> {
  return isReportFile(file.name, (bytes) => file.slice(0, bytes).text());
}

function toFile({ name, bytes }: HandedReport): File {
  return new File([bytes], name);
}

export const createFilesSlice: SliceCreator<FilesSlice> = (set, get) => {
  const refreshes = createRequestTokens();

  async function whileOpening<T>(work: Promise<Result<T>>): Promise<T | undefined> {
    set({ openingCount: get().openingCount + 1 });
    const result = await work;
    set({ openingCount: get().openingCount - 1 });
    return get().orNotify(result);
  }

  async function listAgain(): Promise<void> {
    const workspace = get().orNotify(await host.call('workspace', {}));
    if (workspace) set({ workspace });
  }

  /** Shows the same place again, if its build is still there. */
  async function keepPlace(): Promise<void> {
    const store = get();
    if (showsExample(store)) return store.showLatestBuild();
    const last = store.visitHistory.visits[store.visitHistory.index];
    // Looking a pasted frame's position up afresh would lose the doubt about its build.
    const isInDoubt = last?.link.match === 'approximate' && store.selection?.kind === 'link';
    if (isInDoubt && isUsable(store.workspace, last.build)) return revisit(store, last);
    if (!(await store.reselect())) await store.showLatestBuild();
  }

  return {
    workspace: { opened: [], sourceFolders: [] },
    workspaceRevision: 0,
    openingCount: 0,
    indexing: null,
    handedReports: null,
    expandedFileRows: new Map(),
    showsReleaseSize: false,

    showReleaseSize: (showsReleaseSize) => set({ showsReleaseSize }),

    expandRows(ids, isExpanded) {
      const expansions = new Map(get().expandedFileRows);
      for (const id of ids) expansions.set(id, isExpanded);
      set({ expandedFileRows: expansions });
    },

    receiveWorkspaceEvent(event) {
      if (event.type === 'notice') get().notify(event.reason);
      else if (event.type === 'indexing') set({ indexing: event });
      else if (event.type === 'indexed') set({ indexing: null });
      else if (event.type === 'reports') set({ handedReports: event.reports.map(toFile) });
      else if (event.type === 'fetched') listAgain();
      else if (event.type === 'opened') get().refreshWorkspace();
      else if (event.type === 'changed' || event.type === 'closed') get().refreshWorkspace(true);
    },

    async refreshWorkspace(keepsPlace = false) {
      const request = refreshes();
      const workspace = get().orNotify(await host.call('workspace', {}));
      if (!workspace || !request.isCurrent()) return;
      const hasNewSources = workspace.sourceFolders.length > get().workspace.sourceFolders.length;
      set({ workspace, workspaceRevision: get().workspaceRevision + 1 });
      get().forgetTexts();
      if (get().hasCrash()) await get().symbolicateAgain();
      else await (keepsPlace || hasNewSources ? keepPlace() : get().showLatestBuild());
    },

    async choosePaths(kind) {
      await whileOpening(host.choose(kind));
    },

    async openDropped(files) {
      const verdicts = await Promise.all(files.map(isReport));
      const artifacts = files.filter((_, index) => !verdicts[index]);
      if (artifacts.length > 0) await whileOpening(host.openDropped(artifacts));
      const reports = files.filter((_, index) => verdicts[index]);
      if (reports.length > 0) await get().openReports(reports);
    },

    async openSample() {
      const crash = await whileOpening(host.openSample());
      if (crash) await get().symbolicate(crash);
    },

    async closePath(path) {
      get().orNotify(await host.call('close', { path }));
    },

    async showBuild({ id, name }) {
      const request = get().startSelecting();
      const entry = await host.call('entryOf', { build: id });
      if (!request.isCurrent()) return;
      if (!entry.ok) {
        const title = `${name} has no usable map`;
        return get().selectNowhere({
          title,
          reasons: [entry.error],
          needsFiles: true,
          build: id,
        });
      }
      await get().selectGenerated(id, entry.value);
    },

    async showLatestBuild() {
      const { workspace } = get();
      const latest = workspace.opened.at(-1);
      if (!latest) return get().clearSelection();
      const builds = latest.isListedElsewhere ? allBuilds(workspace) : latest.builds;
      const build = likeliestStart(builds);
      if (build) return get().showBuild(build);
      const text = `${latest.name} holds no bundle and no source map. Open the folder that your build wrote, often called dist.`;
      get().selectNowhere({
        title: 'Nothing to show',
        reasons: [{ code: 'no-build', text }],
        needsFiles: true,
      });
    },
  };
};
