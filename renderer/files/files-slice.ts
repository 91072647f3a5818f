import type { HostEvent, OpenKind } from '../../app/api/host-api';
import type { SourceRef } from '../../app/api/report';
import type { BuildSummary, WorkspaceView } from '../../app/api/views';
import type { Result } from '../../app/failure';
import { decodeReport } from '../../app/report/decode-report';
import { host } from '../host';
import { createTurns } from '../host/latest';
import type { SliceCreator } from '../store';

export interface FilesSlice {
  readonly workspace: WorkspaceView;
  /** Grows whenever the open files change. */
  readonly revision: number;
  /** How many drops or dialogs are still being opened. */
  readonly openings: number;
  /** The build whose sources the Files panel lists. */
  readonly expanded: { readonly build: string; readonly sources: readonly SourceRef[] } | null;
  receive(event: HostEvent): void;
  refreshWorkspace(): Promise<void>;
  choose(kind: OpenKind): Promise<void>;
  openDropped(files: readonly File[]): Promise<void>;
  openSample(): Promise<void>;
  close(path: string): Promise<void>;
  showBuild(build: BuildSummary): Promise<void>;
}

const REPORT_FILE = /\.(?:txt|log|md|csv|jsonl|ndjson)$/i;

function allBuilds({ opened }: WorkspaceView): BuildSummary[] {
  return opened.flatMap(({ builds }) => builds);
}

export function countBuilds(workspace: WorkspaceView): number {
  return allBuilds(workspace).filter(({ state }) => state !== 'no-map').length;
}

export const createFilesSlice: SliceCreator<FilesSlice> = (set, get) => {
  const refreshes = createTurns();

  async function whileOpening<T>(work: Promise<Result<T>>): Promise<T | undefined> {
    set({ openings: get().openings + 1 });
    const result = await work;
    set({ openings: get().openings - 1 });
    return get().orNotify(result);
  }

  /** With no crash to show, the newest build is the most useful thing on screen. */
  async function showSomething(workspace: WorkspaceView): Promise<void> {
    const builds = workspace.opened.at(-1)?.builds ?? [];
    const build = builds.find(({ state }) => state !== 'no-map') ?? builds[0];
    if (build) return get().showBuild(build);
    const name = workspace.opened.at(-1)?.name;
    if (!name) return get().clearSelection();
    const text = `${name} holds no bundle and no source map. Open the folder that your build wrote, often called dist.`;
    get().selectNowhere({
      title: 'Nothing to show',
      reasons: [{ code: 'no-build', text }],
      needsFiles: true,
    });
  }

  return {
    workspace: { opened: [], sourceFolders: [] },
    revision: 0,
    openings: 0,
    expanded: null,

    receive(event) {
      if (event.type === 'notice') get().notify(event.reason);
      else get().refreshWorkspace();
    },

    async refreshWorkspace() {
      const turn = refreshes();
      const workspace = get().orNotify(await host.call('workspace', {}));
      if (!workspace || !turn.isCurrent()) return;
      set({ workspace, revision: get().revision + 1, expanded: null });
      get().forgetTexts();
      if (get().hasCrash()) await get().symbolicateAgain();
      else await showSomething(workspace);
    },

    async choose(kind) {
      await whileOpening(host.choose(kind));
    },

    async openDropped(files) {
      const reports = files.filter(({ name }) => REPORT_FILE.test(name));
      const artifacts = files.filter((file) => !reports.includes(file));
      if (artifacts.length > 0) await whileOpening(host.openDropped(artifacts));
      const texts = await Promise.all(
        reports.map(async (file) => decodeReport(new Uint8Array(await file.arrayBuffer()))),
      );
      if (texts.length > 0) await get().symbolicate(texts.join('\n\n'));
    },

    async openSample() {
      const crash = await whileOpening(host.openSample());
      if (crash) await get().symbolicate(crash);
    },

    async close(path) {
      get().orNotify(await host.call('close', { path }));
    },

    async showBuild({ id, name }) {
      const turn = get().startSelecting();
      const details = await host.call('describeBuild', { build: id });
      if (!turn.isCurrent()) return;
      if (!details.ok) {
        const title = `${name} has no usable map`;
        return get().selectNowhere({
          title,
          reasons: [details.error],
          needsFiles: true,
          build: id,
        });
      }
      set({ expanded: { build: id, sources: details.value.sources } });
      await get().selectGenerated(id, details.value.entry);
    },
  };
};
