import { GenMapping, setSourceContent } from '@jridgewell/gen-mapping';
import type { StageSource } from '../../artifacts/lookup/sources';
import { getOrCompute } from '../../base/support/lazy';
import type { MapSource } from '../../maps/map-source';
import type { OriginalScope } from '../../maps/scopes/scope-tree';
import { type MapJson, moveReference } from '../map-json';
import type { Losses } from '../outcome';

interface SourceEntry extends StageSource {
  readonly name: string | null;
  readonly text: string | null;
  readonly isIgnored: boolean;
  /** Its entry in Metro's `x_facebook_sources`. */
  readonly metadata: unknown;
}

export function scopesOfSource({ section, indexInSection }: MapSource): readonly OriginalScope[] {
  const scopes = section.scopes();
  return (scopes.ok ? scopes.value?.original[indexInSection] : null) ?? [];
}

/** A source is also ignored if an intermediate file that it was compiled into is ignored. */
function isIgnored({ stage, source }: StageSource): boolean {
  return source.ignored || (stage.parent !== null && isIgnored(stage.parent));
}

/** Sources with Metro metadata or scopes stay separate, because those belong to one map. */
function isMergeable({ source, metadata }: SourceEntry): boolean {
  return metadata === null && scopesOfSource(source).length === 0;
}

/** The sources of a map that is being written. A file that several maps list is listed once. */
export class SourceTable {
  readonly entries: SourceEntry[] = [];
  private readonly indices = new Map<MapSource, number>();
  private readonly byName = new Map<string, number[]>();

  constructor(
    private readonly outputPath: string,
    private readonly losses: Losses,
  ) {}

  add({ stage, source }: StageSource): void {
    const metro = source.section.json.get('x_facebook_sources')?.items()[source.indexInSection];
    const entry: SourceEntry = {
      stage,
      source,
      name: this.nameOf({ stage, source }),
      text: source.embeddedText(),
      isIgnored: isIgnored({ stage, source }),
      metadata: metro?.parse() ?? null,
    };
    const sameName =
      entry.name !== null && isMergeable(entry)
        ? getOrCompute(this.byName, entry.name, () => [])
        : [];
    const duplicate = sameName.find((index) => {
      const other = this.entries[index];
      return other?.text === entry.text && other.isIgnored === entry.isIgnored;
    });
    const index = duplicate ?? this.entries.push(entry) - 1;
    if (duplicate === undefined) sameName.push(index);
    this.indices.set(source, index);
  }

  indexOf(source: MapSource | undefined): number | undefined {
    return source && this.indices.get(source);
  }

  /**
   * gen-mapping identifies sources by name, but names may be null or repeated, so indices are used.
   */
  createGenerator(): GenMapping {
    const generator = new GenMapping();
    for (const index of this.entries.keys()) setSourceContent(generator, String(index), null);
    return generator;
  }

  fields(): MapJson {
    const { entries } = this;
    const ignoreList = entries.flatMap((entry, index) => (entry.isIgnored ? [index] : []));
    const hasOldList = entries.some(({ source }) => source.section.json.get('x_google_ignoreList'));
    const hasTexts = entries.some(({ text }) => text !== null);
    const hasMetadata = entries.some(({ metadata }) => metadata !== null);
    return {
      sources: entries.map(({ name }) => name),
      sourcesContent: hasTexts ? entries.map(({ text }) => text) : undefined,
      ignoreList: ignoreList.length > 0 ? ignoreList : undefined,
      x_google_ignoreList: hasOldList ? ignoreList : undefined,
      x_facebook_sources: hasMetadata ? entries.map(({ metadata }) => metadata) : undefined,
    };
  }

  private nameOf({ stage, source }: StageSource): string | null {
    if (source.reference === null) return null;
    const name = moveReference(source.reference, stage.mapPath, this.outputPath);
    if (URL.canParse(name, 'https://base.invalid/')) return name;
    this.losses.add(
      'source-renamed',
      `The source ${name} is not a valid URL, so it is renamed to ./${name}.`,
    );
    return `./${name}`;
  }
}
