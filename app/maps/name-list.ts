import { attempt } from '../base/failure';
import { lazy } from '../base/support/lazy';
import type { JsonValue } from './json/json-value';
import { ListPages } from './json/list-pages';

/** A list up to this size is simply parsed whole. */
const QUICKLY_PARSED_BYTES = 64 * 1024;
/** After this many single lookups, it is faster to parse the whole list. */
const MAX_SINGLE_LOOKUPS = 2000;

/** A map's `names`, read lazily: a stack trace needs only a few, and a large map has a million. */
export class NameList {
  private parsed: unknown[] | null = null;
  private lookups = 0;
  private readonly pages = lazy(() => {
    const { json } = this;
    const isLong = json?.kind === 'array' && json.byteLength > QUICKLY_PARSED_BYTES;
    return isLong ? ListPages.of(json.written) : null;
  });

  constructor(private readonly json: JsonValue | undefined) {}

  /** Empty if the list is malformed, so that positions can still be looked up. */
  all(): unknown[] {
    if (!this.parsed) {
      const names = attempt(() => this.json?.asArray() ?? []);
      this.parsed = names.ok ? names.value : [];
    }
    return this.parsed;
  }

  at(index: number): string | null {
    const pages = this.parsed || ++this.lookups > MAX_SINGLE_LOOKUPS ? null : this.pages();
    if (!pages) {
      const name = this.all()[index];
      return typeof name === 'string' ? name : null;
    }
    const name = attempt(() => pages.itemAt(index)?.asString() ?? null);
    return name.ok ? name.value : null;
  }
}
