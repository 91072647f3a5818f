import * as v from 'valibot';
import type { Result } from '../base/failure';
import { BUG_EDIT, type KnownBugsView } from './known-bugs';
import { NETWORK_SETTINGS, type NetworkSettings } from './network-settings';
import {
  DRAFT,
  EDITOR_SETTING,
  type EditorPreset,
  type EditorSetting,
  LAYOUT,
  LEARN,
  type LearnProgress,
  REPORT,
  REPORTED_BUG,
  type ReportDraft,
  SAVED_LESSON,
  type SavedLesson,
  type StoredReport,
  THEME_SETTING,
  type Theme,
  type WindowLayout,
} from './stored';

/** Identifies a history entry. The ID is opaque, so that the page never sends a path. */
const entry = v.object({ id: v.string() });
const nothing = v.object({});

/**
 * The calls that save and load a window's work and settings. The host handles them, not the engine.
 */
export const PERSISTENCE_REQUESTS = {
  restore: nothing,
  keepLayout: LAYOUT,
  keepLearn: LEARN,
  lessons: nothing,
  keepLesson: SAVED_LESSON,
  forgetLesson: entry,
  keepDraft: DRAFT,
  keepReport: v.omit(REPORT, ['time', 'origin']),
  /** Records the bugs of the saved report that has this text. Replies with the report's ID. */
  keepBugs: v.object({ text: v.string(), bugs: v.array(REPORTED_BUG) }),
  /** `shownReport` is the ID of the report on screen, which is not a sighting of itself. */
  knownBugs: v.object({ shownReport: v.nullable(v.string()) }),
  editBug: BUG_EDIT,
  /** Removes a bug's sightings and reports from the history. Its note stays. */
  forgetBug: entry,
  /** The host asks for the file in a dialog of its own. */
  chooseKnownBugs: v.object({ file: v.picklist(['existing', 'new', 'none']) }),
  history: nothing,
  readReport: entry,
  reopenWorkspace: entry,
  forget: entry,
  clearHistory: nothing,
  settings: nothing,
  setHistory: v.object({ isOn: v.boolean() }),
  setTheme: THEME_SETTING,
  setEditor: EDITOR_SETTING,
  setNetwork: NETWORK_SETTINGS,
};

export interface RestoredState {
  readonly layout: WindowLayout | null;
  readonly learn: LearnProgress | null;
  readonly draft: ReportDraft | null;
  readonly theme: Theme;
}

export interface ReportEntry extends Omit<StoredReport, 'text'> {
  readonly id: string;
}

export interface WorkspaceEntry {
  readonly id: string;
  readonly time: string;
  readonly name: string;
  readonly paths: readonly string[];
}

/** Both lists have the newest entry first. */
export interface HistoryView {
  readonly isOn: boolean;
  readonly reports: readonly ReportEntry[];
  readonly workspaces: readonly WorkspaceEntry[];
}

export interface EditorView extends EditorSetting {
  readonly presets: ReadonlyArray<{
    readonly id: EditorPreset;
    readonly title: string;
    readonly isInstalled: boolean;
  }>;
}

export interface SettingsView {
  /** Null in a browser. */
  readonly editor: EditorView | null;
  readonly network: NetworkSettings;
  /** The network settings come from the options of `mapscope serve`, and cannot be edited. */
  readonly isNetworkFixed: boolean;
  /** False in a browser, where an option of `mapscope serve` names the file. */
  readonly canChooseKnownBugs: boolean;
}

interface Replies {
  restore: RestoredState;
  lessons: readonly SavedLesson[];
  history: HistoryView;
  readReport: StoredReport;
  keepBugs: { readonly report: string | null };
  knownBugs: KnownBugsView;
  settings: SettingsView;
}

export type PersistenceMethod = keyof typeof PERSISTENCE_REQUESTS;
export type PersistenceRequest<M extends PersistenceMethod> = v.InferOutput<
  (typeof PERSISTENCE_REQUESTS)[M]
>;
export type PersistenceReply<M extends PersistenceMethod> = M extends keyof Replies
  ? Replies[M]
  : null;

export type CallPersistence = <M extends PersistenceMethod>(
  method: M,
  request: PersistenceRequest<M>,
) => Promise<Result<PersistenceReply<M>>>;
