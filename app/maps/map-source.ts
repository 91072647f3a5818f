import { TraceMap } from '@jridgewell/trace-mapping';
import { tidySourceName } from '../text/paths';
import type { JsonValue } from './json/json-value';
import type { MapSection } from './map-section';

const PACKAGE_PATH = /(?:^|[/\\])node_modules[/\\]/;
/** The runtimes that webpack and Rollup's plugins add. */
const RUNTIME_PATH = /(?:^|[/\\])(?:webpack\/(?:bootstrap|runtime\/)|\0)/;

/** One entry of a map's `sources`. */
export class MapSource {
  private resolvedName: string | undefined;
  private tidyName: string | undefined;

  constructor(
    readonly section: MapSection,
    /** Its index in its own section's `sources`. */
    readonly indexInSection: number,
    /** As written, with `sourceRoot` in front. */
    readonly reference: string | null,
    private readonly content: JsonValue | undefined,
    readonly ignored: boolean,
  ) {}

  /** Its index among the sources of all the map's sections. */
  get index(): number {
    return this.section.firstSourceIndex + this.indexInSection;
  }

  /** The reference in normal form, still relative to the map. */
  get name(): string | null {
    if (this.reference === null) return null;
    const sources = [this.reference];
    this.resolvedName ??= new TraceMap({
      version: 3,
      sources,
      names: [],
      mappings: [],
    }).resolvedSources[0];
    return this.resolvedName ?? this.reference;
  }

  get displayName(): string {
    if (!this.reference) return `(unnamed source ${this.index + 1})`;
    this.tidyName ??= tidySourceName(this.reference);
    return this.tidyName;
  }

  /** Code that the person did not write. */
  get isLibrary(): boolean {
    return this.ignored || this.isBundlersOwn || PACKAGE_PATH.test(this.reference ?? '');
  }

  /** Code that the bundler adds, and that no file holds. */
  get isBundlersOwn(): boolean {
    return RUNTIME_PATH.test(this.reference ?? '');
  }

  get hasEmbeddedText(): boolean {
    return this.content?.kind === 'string';
  }

  embeddedText(): string | null {
    return this.content?.asString() ?? null;
  }
}
