import * as v from 'valibot';
import { LIMITS } from '../base/limits';

// The schemas of the stored files. Read app/api/storage/format.ts before changing one.

const size = v.optional(v.nullable(v.pipe(v.number(), v.finite(), v.minValue(0))), null);
const name = v.pipe(v.string(), v.maxLength(100));
const flag = (byDefault: boolean): v.GenericSchema<unknown, boolean> =>
  v.optional(v.boolean(), byDefault);
const time = v.pipe(
  v.string(),
  v.isoTimestamp(),
  v.check((text) => !Number.isNaN(Date.parse(text))),
);

/**
 * Tab names are free strings, so that adding or removing a tab does not invalidate stored files.
 */
export const LAYOUT = v.object({
  /** In pixels. Each size is null until the user changes it. */
  sidebarWidth: size,
  panelHeight: size,
  /** The original editor's share of the width, in per cent. */
  editorSplit: size,
  sidebarTab: v.optional(name, 'crash'),
  panelTab: v.optional(name, 'mapping'),
  isPanelOpen: flag(false),
  isHistoryOpen: flag(false),
  tint: flag(true),
  pretty: flag(false),
  hints: flag(false),
  textScale: v.optional(v.number(), 1),
});

export const LEARN = v.object({
  passed: v.optional(v.array(name), []),
  source: v.optional(v.nullable(v.string()), null),
  mappings: v.optional(v.nullable(v.string()), null),
  target: v.optional(name, 'ESNext'),
  minifies: flag(true),
});

/** A lesson's file, with what the list of lessons shows of it. */
export const SAVED_LESSON = v.object({
  id: name,
  title: v.string(),
  summary: v.string(),
  stepCount: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.lessonSteps)),
  name: v.string(),
  text: v.string(),
});

export const SAVED_LESSONS = v.array(SAVED_LESSON);

export const THEMES = ['system', 'light', 'dark'] as const;

export const THEME_SETTING = v.object({ theme: v.picklist(THEMES) });

/** The text of the Crash tab. */
export const DRAFT = v.object({
  text: v.string(),
  isCut: v.boolean(),
  /** The tab was showing the symbolicated frames, not the text field. */
  isAnswered: v.boolean(),
});

export const STORED_DRAFT = v.object({
  ...DRAFT.entries,
  /** The paths that Mapscope had been started with. */
  launchPaths: v.array(v.string()),
});

export const REPORT = v.object({
  time,
  origin: v.picklist(['pasted', 'file', 'posted']),
  /** The file's name, or who posted it. */
  name: v.nullable(v.string()),
  message: v.string(),
  /** The number of crashes in `text`. Absent if they were not counted. */
  crashes: v.optional(v.number()),
  /** The size of the whole report, even if `text` was truncated. */
  bytes: v.number(),
  isCut: v.boolean(),
  text: v.string(),
});

/** One bug in a report, and how many of the report's crashes it caused. */
export const REPORTED_BUG = v.object({
  id: v.string(),
  title: v.string(),
  message: v.string(),
  count: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  releases: v.array(v.string()),
  isTie: v.boolean(),
  printedIds: v.optional(v.array(v.string()), []),
});

/** When one report was submitted, and its bugs. It is small, so it is kept longer than the text. */
export const SIGHTING = v.object({
  /** The report's ID in the history. */
  report: v.string(),
  /** The first, the previous and the latest time that it was submitted. */
  firstTime: time,
  previousTime: time,
  time,
  times: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  bugs: v.array(REPORTED_BUG),
});

export const KNOWN_BUGS_SETTING = v.object({ path: v.nullable(v.string()) });

export const WORKSPACE = v.object({
  time,
  paths: v.array(v.object({ path: v.string(), role: v.picklist(['artifacts', 'sources']) })),
});

export const HISTORY_SETTING = v.object({ isOn: v.boolean() });

export const EDITOR_PRESETS = ['vscode', 'cursor', 'webstorm', 'sublime', 'zed'] as const;

export const EDITOR_SETTING = v.object({
  editor: v.picklist(['auto', ...EDITOR_PRESETS, 'custom']),
  /** Used where `editor` is `custom`. */
  command: v.string(),
});

export type WindowLayout = v.InferOutput<typeof LAYOUT>;
export type LearnProgress = v.InferOutput<typeof LEARN>;
export type SavedLesson = v.InferOutput<typeof SAVED_LESSON>;
export type Theme = (typeof THEMES)[number];
export type ReportDraft = v.InferOutput<typeof DRAFT>;
export type StoredReport = v.InferOutput<typeof REPORT>;
export type ReportedBug = v.InferOutput<typeof REPORTED_BUG>;
export type StoredSighting = v.InferOutput<typeof SIGHTING>;
export type StoredWorkspace = v.InferOutput<typeof WORKSPACE>;
export type EditorSetting = v.InferOutput<typeof EDITOR_SETTING>;
export type EditorPreset = (typeof EDITOR_PRESETS)[number];
