import { dirname } from 'pathe';
import { attempt } from '../../base/failure';
import { groupBy, type NonEmpty } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { decodeText } from '../../base/text/encoding';
import { isInside, tidySourceName } from '../../base/text/paths';
import { TextFile } from '../../base/text/text-file';
import type { Build } from '../builds/build';
import { sharedLeadingSegments } from '../builds/names';
import type { BuildReader } from '../builds/open-builds';
import { isAsBuilt } from '../lookup/as-built';
import { type ClassifiedSource, classifySource } from '../lookup/classify-source';
import { candidatePaths } from '../lookup/original-text';
import { finalSources, type StageSource, sourceByKey } from '../lookup/sources';
import { mergePackageCopies } from './package-copies';

/** One entry of one chunk's `sources`. */
export interface Occurrence {
  readonly build: Build;
  /** The source's key in that build. */
  readonly key: string;
}

/** A source file of a release, in whichever chunks it is. */
export interface ReleaseFile extends Omit<ClassifiedSource, 'path'> {
  /** `src/cart.ts`, or `node_modules/lib/index.js` wherever the package was installed. */
  readonly path: string;
  readonly occurrences: NonEmpty<Occurrence>;
}

export interface SourceText extends Occurrence {
  /** With `\n` line ends and no byte-order mark, which differ between checkouts. */
  readonly text: string;
  /** Where it was read from. Null if the map holds it. */
  readonly file: string | null;
}

/** The deepest folder that holds all the builds. */
export function folderOfBuilds(builds: readonly Build[]): string {
  const first = dirname(builds[0]?.id ?? '/');
  const depth = builds.reduce(
    (least, { id }) => Math.min(least, sharedLeadingSegments(first, dirname(id))),
    first.split('/').length,
  );
  return first.split('/').slice(0, depth).join('/') || '/';
}

function pathOfSource({ installation, generated, path }: ClassifiedSource): string {
  if (generated) return path;
  if (installation) return `node_modules/${installation.name}/${tidySourceName(path)}`;
  // Drop webpack's loaders in `loader!./a.js`, and the extra namespace of Next.js.
  return tidySourceName(path.replace(/^.*!(?=\.\.?\/)|^_N_E\//, ''));
}

export function sourceAt(reader: BuildReader, { build, key }: Occurrence): StageSource | null {
  const stage = reader.stageOf(build);
  return stage.ok ? sourceByKey(stage.value, key) : null;
}

export function normaliseText(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/**
 * Only files that were opened with the release count, as in a published package. A project folder
 * above it has today's text, which would make every release look alike.
 */
export function textAt(reader: BuildReader, occurrence: Occurrence): SourceText | null {
  const found = sourceAt(reader, occurrence);
  if (!found) return null;
  const { stage, source } = found;
  const embedded = source.embeddedText();
  if (embedded !== null) return { ...occurrence, text: normaliseText(embedded), file: null };
  const { root } = occurrence.build;
  for (const file of candidatePaths(stage, source)) {
    const isOpened = isInside(file, root) || isInside(file, `${root}!`);
    if (!isOpened || file === stage.generatedPath) continue;
    const read = attempt(() => new TextFile(decodeText(reader.files.read(file))));
    if (read.ok && isAsBuilt(stage, source, read.value))
      return { ...occurrence, text: normaliseText(read.value.text), file };
  }
  return null;
}

/**
 * The different texts of a file, or none if the release lacks them. There are several if a compiler
 * splits the file, as into a component's script and style.
 */
export function textsOf(reader: BuildReader, { occurrences }: ReleaseFile): SourceText[] {
  const texts = occurrences.flatMap((occurrence) => textAt(reader, occurrence) ?? []);
  return [...groupBy(texts, ({ text }) => text).values()].map(([first]) => first);
}

function merge(files: NonEmpty<ReleaseFile>): ReleaseFile {
  const occurrences = files.flatMap((file) => file.occurrences) as NonEmpty<Occurrence>;
  return { ...files[0], occurrences };
}

/**
 * Entries with one path are one file, unless they are in different copies of a package, or lead to
 * different places and have different texts, as two `index.ts` beside their maps do.
 */
function distinctFiles(reader: BuildReader, samePath: NonEmpty<ReleaseFile>): ReleaseFile[] {
  const locationOnDisk = ({ installation, identity }: ReleaseFile): string =>
    installation ? (installation.path ?? '') : tidySourceName(`/${identity}`);
  const files = [...groupBy(samePath, locationOnDisk).values()].map(merge);
  if (files.length === 1 || samePath[0].installation) return files;
  const byText = groupBy(files, (file) => textsOf(reader, file)[0]?.text ?? file);
  return [...byText.values()].map(merge);
}

/** Every source file of the builds that have a usable map. */
export function* listReleaseFiles(
  reader: BuildReader,
  builds: readonly Build[],
): Steps<ReleaseFile[]> {
  const base = folderOfBuilds(builds);
  const entries: ReleaseFile[] = [];
  for (const build of builds) {
    const stage = reader.stageOf(build);
    if (!stage.ok) continue;
    for (const found of finalSources(stage.value)) {
      const classified = classifySource(stage.value, found, base);
      const key = found.stage.keyOf(found.source);
      entries.push({
        ...classified,
        path: pathOfSource(classified),
        occurrences: [{ build, key }],
      });
      yield;
    }
  }
  const merged = yield* mergePackageCopies(entries, {
    chunkOf: ({ occurrences: [first] }) => first.build,
    textOf: ({ occurrences: [first] }) => textAt(reader, first)?.text ?? null,
  });
  const files: ReleaseFile[] = [];
  for (const samePath of groupBy(merged, ({ path }) => path).values()) {
    files.push(...distinctFiles(reader, samePath));
    yield;
  }
  return files;
}
