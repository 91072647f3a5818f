import * as v from 'valibot';

const pixels = v.pipe(v.number(), v.safeInteger());
const length = v.pipe(pixels, v.minValue(1));

export const WINDOW_STATE = v.object({
  /** The window's bounds when it is not maximised. */
  bounds: v.object({ x: pixels, y: pixels, width: length, height: length }),
  isMaximized: v.optional(v.boolean(), false),
  /** 1 is 100%. */
  zoom: v.optional(v.pipe(v.number(), v.finite()), 1),
});

export type WindowState = v.InferOutput<typeof WINDOW_STATE>;

/** The last folder of each kind of file dialog. */
export const DIALOG_FOLDERS = v.record(v.string(), v.string());
