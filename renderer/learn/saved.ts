import * as v from 'valibot';
import { create } from 'zustand';
import { attempt } from '../../app/failure';
import { TARGETS } from './compiler/compilation';

const KEY = 'mapscope.learn';

/** A field that is absent or damaged falls back by itself. */
const SAVED = v.object({
  /** The `stepKey` of each step that was passed. */
  passed: v.fallback(v.array(v.string()), []),
  /** Null until the playground's own text is changed. */
  source: v.fallback(v.nullable(v.string()), null),
  mappings: v.fallback(v.nullable(v.string()), null),
  target: v.fallback(v.picklist(TARGETS), 'ESNext'),
  minifies: v.fallback(v.boolean(), true),
});

export type Saved = v.InferOutput<typeof SAVED>;

function restore(): Saved {
  const stored = attempt(() => v.parse(SAVED, JSON.parse(localStorage.getItem(KEY) ?? '{}')));
  return stored.ok ? stored.value : v.parse(SAVED, {});
}

/** Progress and the playground's texts, which outlast the window. */
export const useSaved = create<Saved>(restore);

// Where storage is full or forbidden, they last as long as the window.
useSaved.subscribe((saved) => attempt(() => localStorage.setItem(KEY, JSON.stringify(saved))));
