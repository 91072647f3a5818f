import { TraceMap } from '@jridgewell/trace-mapping';
import { tidySourceName } from '../base/text/paths';
import { type GeneratedKind, generatedKindOf } from './generated-sources';
import type { JsonValue } from './json/json-value';
import type { MapSection } from './map-section';
import { mayBeUnresolved, type UnresolvedPackage } from './unresolved-sources';

const PACKAGE_PATH = /(?:^|[/\\])node_modules[/\\]/;
/** Nuxt, for one, builds the app's own code into `node_modules/.cache/`. */
const BUILD_CACHE = /(?:^|[/\\])node_modules[/\\]\.cache[/\\]/;

/** One entry of a map's `sources`. */
export class MapSource {
  /** In a chain: the intermediate file that this source was compiled into. */
  compiledInto: MapSource | null = null;
  private isNamedAsLibrary: boolean | undefined;
  private resolvedName: string | undefined;
  private tidyName: string | undefined;

  constructor(
    readonly section: MapSection,
    /** Its index in its own section's `sources`. */
    readonly indexInSection: number,
    /** As written, with `sourceRoot` in front. */
    readonly reference: string | null,
    readonly ignored: boolean,
  ) {}

  /** Its index among the sources of all the map's sections. */
  get index(): number {
    return this.section.firstSourceIndex + this.indexInSection;
  }

  /** `reference` with `.` and `..` resolved. It is still relative to the map. */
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
    this.tidyName ??=
      (this.unresolvedPackage === 'next' ? 'node_modules/next/' : '') +
      tidySourceName(this.reference);
    return this.tidyName;
  }

  /** Whether this is code that the user did not write. */
  get isLibrary(): boolean {
    this.isNamedAsLibrary ??=
      this.ignored ||
      PACKAGE_PATH.test(this.reference ?? '') ||
      this.generatedKind !== null ||
      this.unresolvedPackage !== null;
    if (this.isNamedAsLibrary) return true;
    const compiled = this.compiledInto;
    return compiled?.isLibrary === true && !BUILD_CACHE.test(compiled.reference ?? '');
  }

  /** Set for code that the bundler generated, which has no file on disk. */
  get generatedKind(): GeneratedKind | null {
    return generatedKindOf(this.reference ?? '');
  }

  /** Set for a package's source whose path lacks `node_modules`. See unresolved-sources.ts. */
  get unresolvedPackage(): UnresolvedPackage | null {
    const { reference, section } = this;
    if (reference === null || !mayBeUnresolved(reference)) return null;
    return section.unresolvedSources().get(reference) ?? null;
  }

  get hasEmbeddedText(): boolean {
    return this.content?.kind === 'string';
  }

  embeddedText(): string | null {
    return this.content?.asString() ?? null;
  }

  private get content(): JsonValue | undefined {
    return this.section.json.get('sourcesContent')?.items()[this.indexInSection];
  }
}
