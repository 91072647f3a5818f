import { attempt, type Reason, type Result } from '../../base/failure';
import type { Files } from '../../base/ports';
import type { Addressing } from '../../base/position';
import { getOrCompute, lazy } from '../../base/support/lazy';
import type { GeneratedText } from '../../base/text/peek';
import type { TextFile } from '../../base/text/text-file';
import { describesBytecode } from '../../maps/dialects/metro';
import type { RangeOption } from '../../maps/dialects/range-mappings';
import type { MapSource } from '../../maps/map-source';
import type { SourceMap } from '../../maps/source-map';
import { findNextStage } from './next-stage';
import { readOriginal } from './original-text';

/** A reference in the map at `from`: to a source, to that source's own map, or to a section. */
export interface MapReference {
  readonly kind: 'source' | 'chain' | 'section';
  readonly from: string;
  readonly reference: string;
}

export interface StageContext {
  readonly files: Files;
  /** Folders that the user chose for finding original sources. */
  readonly sourceFolders: ReadonlySet<string>;
  readonly rangeEncoding: RangeOption;
  /** The path of what was fetched for a reference, or why that failed. */
  readonly linked?: (link: MapReference) => Result<string> | undefined;
  /**
   * Set only for a build from a shared file or a link, which lists its chain instead of leaving it to
   * be found. Gives the path of the map of a source, from its index in the map at `from`.
   */
  readonly savedMapOf?: (from: string, source: number) => string | undefined;
  /** Counts decoded text and indexes against the cache's memory budget. */
  readonly countMemory?: (bytes: number) => void;
}

/** The next stage for one source. If `stage` is null, the chain ends at that source. */
export interface Continuation {
  readonly stage: Stage | null;
  /** Why the chain stops early. */
  readonly stop: Reason | null;
}

/** One step of a chain: a map, with its generated file and its sources. */
export class Stage {
  private readonly originals = new Map<MapSource, Result<TextFile>>();
  private readonly continuations = new Map<MapSource, Continuation>();
  /**
   * Increases when a file is fetched for this stage or a later one, which invalidates cached
   * answers.
   */
  revision = 0;
  /** The whole generated file, decoded. To read a small part of a large file, `text` is cheaper. */
  readonly generated = (): TextFile | null => this.text()?.whole() ?? null;

  constructor(
    readonly context: StageContext,
    readonly map: SourceMap,
    /** The file that holds the map. The map's relative URLs are resolved against it. */
    readonly mapPath: string,
    readonly generatedPath: string,
    /** Null where the generated file is absent, or is not text. */
    readonly text: () => GeneratedText | null,
    /** The stage that has this one's generated file as a source. */
    readonly parent: { readonly stage: Stage; readonly source: MapSource } | null,
  ) {
    if (parent) for (const source of map.sources) source.compiledInto = parent.source;
  }

  get addressing(): Addressing {
    return this.generatedPath.endsWith('.wasm') ? 'bytes' : 'lines';
  }

  /**
   * Whether generated positions are offsets in WebAssembly or bytecode, instead of lines and
   * columns.
   */
  get usesOffsets(): boolean {
    return this.addressing === 'bytes' || describesBytecode(this.map);
  }

  original(source: MapSource): Result<TextFile> {
    return getOrCompute(this.originals, source, () => {
      const file = attempt(() => readOriginal(this, source));
      if (file.ok) this.context.countMemory?.(file.value.heldBytes);
      return file;
    });
  }

  next(source: MapSource): Continuation {
    return getOrCompute(this.continuations, source, () => findNextStage(this, source));
  }

  fetched(kind: MapReference['kind'], { reference }: MapSource): Result<string> | undefined {
    return reference ? this.context.linked?.({ kind, from: this.mapPath, reference }) : undefined;
  }

  /** Drops the cached text and next stage of a source, after a file has been fetched for it. */
  forget(source: MapSource): void {
    this.originals.delete(source);
    this.continuations.delete(source);
    for (const stage of this.lineage()) stage.revision++;
  }

  /** This stage as if it were the first, so that it can be inspected like any build. */
  readonly detached = lazy(
    (): Stage =>
      new Stage(this.context, this.map, this.mapPath, this.generatedPath, this.text, null),
  );

  /** This stage and those that lead to it, the first stage first. */
  lineage(): Stage[] {
    return [...(this.parent?.stage.lineage() ?? []), this];
  }

  /**
   * A key for a source of any stage: the index of the source taken at each step, such as `0/12`.
   */
  keyOf(source: MapSource): string {
    const prefix = this.parent ? `${this.parent.stage.keyOf(this.parent.source)}/` : '';
    return `${prefix}${source.index}`;
  }
}
