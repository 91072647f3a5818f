import { dirname, join } from 'pathe';
import { LIMITS } from '../api/limits';
import { attempt, Failure, toFailure } from '../failure';
import type { MapSource } from '../maps/map-source';
import { readablePath } from '../remote/fetched-paths';
import { decodeText } from '../text/encoding';
import { hasScheme, localPaths, pathOf } from '../text/paths';
import { TextFile } from '../text/text-file';
import { isAsBuilt } from './as-built';
import type { Stage } from './stage';

/** No file system in common use takes a longer one. */
const LONGEST_PATH = 4096;

/** Where a source may lie on disk, the likeliest place first. */
export function candidatePaths(stage: Stage, source: MapSource): string[] {
  const { reference } = source;
  if (reference === null || reference.length > LONGEST_PATH) return [];
  const paths = localPaths(reference, stage.mapPath);
  const parts = pathOf(source.displayName)
    .split('/')
    .filter((part) => part !== '..');

  // A name like webpack://shop/./src/a.ts starts from the project, somewhere above the map.
  if (hasScheme(reference)) {
    let folder = stage.mapPath;
    for (let level = 0; level < LIMITS.projectLevels; level++) {
      folder = dirname(folder);
      paths.push(join(folder, ...parts));
    }
  }
  for (const folder of stage.context.sourceFolders) {
    paths.push(...parts.map((_, from) => join(folder, ...parts.slice(from))));
  }
  const fetched = stage.fetched('source', source);
  return fetched?.ok ? [...paths, fetched.value] : paths;
}

/** A source's text: from the map, else from disk. Throws a `Failure` that says how to supply it. */
export function readOriginal(stage: Stage, source: MapSource): TextFile {
  const embedded = source.embeddedText();
  if (embedded !== null) return new TextFile(embedded.replace(/^\uFEFF/, ''));

  let changedPath: string | null = null;
  for (const path of candidatePaths(stage, source)) {
    if (path === stage.generatedPath) continue;
    const file = attempt(() => new TextFile(decodeText(stage.context.files.read(path))));
    if (file.ok && isAsBuilt(stage, source, file.value)) return file.value;
    if (file.ok) changedPath ??= path;
  }
  const advice = 'Add the folder with the sources of this build';
  if (changedPath) {
    const text = `${readablePath(changedPath)} is not the version that was built. ${advice}.`;
    throw new Failure('source-changed', text);
  }
  const fetched = stage.fetched('source', source);
  if (fetched && !fetched.ok) throw toFailure(fetched.error);
  const text = `The map does not hold the text of ${source.displayName}, and it is not among the opened files. ${advice}.`;
  throw new Failure('source-missing', text);
}
