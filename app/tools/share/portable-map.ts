import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { decodeUtf8 } from '../../base/text/encoding';
import { fileNameOf, lastPart } from '../../base/text/paths';
import { formatBytes, plural } from '../../base/wording/quantities';
import type { MapSection } from '../../maps/map-section';
import { withMapUrl } from '../bundle-text';
import { type MapJson, stringify } from '../map-json';
import { AuthorPaths } from './author-paths';

const ABSOLUTE_FILE = /^(?:file:|[/\\]|[a-z]:[/\\])/i;

export function generatedNameOf({ generatedPath }: Stage): string {
  return lastPart(generatedPath).replaceAll('\\', '_') || 'generated.js';
}

/** The generated code, with its map's URL shortened. An inline map would be held twice otherwise. */
export function withPlainMapUrl(code: string, stage: Stage): string {
  return withMapUrl(code, `${encodeURI(generatedNameOf(stage))}.map`);
}

export function sourcesOf(stage: Stage, sources = stage.map.sources): StageSource[] {
  return sources.map((source) => ({ stage, source }));
}

/** Throws if a build takes more than a shared file may hold. */
export function checkSharedSize(bytes: number): void {
  if (bytes <= LIMITS.sharedBytes) return;
  const text = `With its sources, this build is larger than the limit of ${formatBytes(LIMITS.sharedBytes)}. Send its bundle and map as a zip instead, which Mapscope also opens.`;
  throw new Failure('too-large', text);
}

/** Writes maps that need no other file: they hold their sources, and no absolute paths. */
export class PortableMaps {
  private readonly paths: AuthorPaths;
  private readonly missing: string[] = [];
  private readonly fromDisk: string[] = [];
  private heldCharacters = 0;
  /** How many sources have their text in the maps written so far. */
  heldSources = 0;

  /** `sources` lists those of all the maps, so that their paths are shortened alike. */
  constructor(first: Stage, sources: readonly StageSource[]) {
    this.paths = new AuthorPaths(first, sources);
  }

  /** A map that needs no change keeps its text, since its layout or faults may be the lesson. */
  write(stage: Stage): string {
    const { json, sections } = stage.map;
    const parsed = json.parse() as MapJson;
    const before = stringify(parsed);
    const mapOf = (section: MapSection, map = section.json.parse() as MapJson): MapJson =>
      this.fill(map, sourcesOf(stage, section.sources));

    if (json.get('sections')?.kind === 'array') {
      // Nested and linked sections become one list. The order of the sources stays the same.
      const flat = sections
        .toSorted((a, b) => a.firstSourceIndex - b.firstSourceIndex)
        .map((section) => ({ offset: section.offset, map: section.failure ? {} : mapOf(section) }));
      Object.assign(parsed, { sections: flat, x_facebook_segments: undefined });
      shortenFile(parsed);
    } else {
      const sectionOf = new Map(sections.map((section) => [section.json, section]));
      for (const [id, segment] of json.get('x_facebook_segments')?.members() ?? []) {
        const section = sectionOf.get(segment);
        if (section && !section.failure)
          (parsed.x_facebook_segments as Record<string, MapJson>)[id] = mapOf(section);
      }
      const own = sectionOf.get(json);
      if (own) mapOf(own, parsed);
    }
    const after = stringify(parsed);
    return after === before ? decodeUtf8(json.bytes) : after;
  }

  /** Changes a plain map in place. `sources` has an item for each entry of its `sources`. */
  fill(map: MapJson, sources: readonly StageSource[]): MapJson {
    shortenFile(map);
    const texts = sources.map((source) => this.sourceText(source));
    if (texts.some((text) => text !== null)) map.sourcesContent = texts;
    const shortNames = sources.map((source) => this.paths.shortNameOf(source));
    if (shortNames.some((name) => name !== null)) {
      map.sources = sources.map(({ source }, at) => shortNames[at] ?? source.reference);
      map.sourceRoot = undefined;
    }
    return map;
  }

  /** `texts` is everything that is about to be shared. */
  warningsAbout(texts: readonly string[]): string[] {
    const { fromDisk, missing } = this;
    const warnings = this.paths.warningsAbout(texts);
    if (fromDisk.length > 0)
      warnings.push(
        `The text of ${listNames(fromDisk)} is not in the map, and is added from disk.`,
      );
    if (missing.length > 0)
      warnings.push(`The text of ${listNames(missing)} was not found, so it is left out.`);
    return warnings;
  }

  private sourceText({ stage, source }: StageSource): string | null {
    const file = source.hasEmbeddedText ? null : stage.original(source);
    const text = file?.ok ? file.value.text : source.embeddedText();
    const name = this.paths.shortNameOf({ stage, source }) ?? source.displayName;
    if (text === null) {
      this.missing.push(name);
      return null;
    }
    if (file) this.fromDisk.push(name);
    this.heldSources++;
    this.heldCharacters += text.length;
    checkSharedSize(this.heldCharacters);
    const next = stage.next(source).stage;
    return next ? withPlainMapUrl(text, next) : text;
  }
}

function listNames([first = '', ...others]: readonly string[]): string {
  return others.length > 0 ? `${first} and ${plural(others.length, 'other source')}` : first;
}

function shortenFile(map: MapJson): void {
  if (typeof map.file === 'string' && ABSOLUTE_FILE.test(map.file)) map.file = fileNameOf(map.file);
}
