import * as v from 'valibot';
import { create } from 'zustand';
import { attempt } from '../../app/base/failure';
import { TARGETS } from './compiler/compilation';

/** Where progress was kept before Mapscope had storage of its own. */
const FORMER_KEY = 'mapscope.learn';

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

/** Progress and the playground's texts, which outlast the window. */
export const useSaved = create<Saved>(() => v.parse(SAVED, {}));

export function restoreSaved(stored: object | null): void {
  const saved = attempt(() =>
    v.parse(SAVED, stored ?? JSON.parse(localStorage.getItem(FORMER_KEY) ?? '{}')),
  );
  if (saved.ok) useSaved.setState(saved.value);
}
