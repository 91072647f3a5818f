import { dirname, join } from 'pathe';
import { attempt, Failure, toFailure } from '../../base/failure';
import { readablePath } from '../../base/fetched-paths';
import { LIMITS } from '../../base/limits';
import { decodeText } from '../../base/text/encoding';
import { localPaths, pathOf } from '../../base/text/paths';
import { TextFile } from '../../base/text/text-file';
import type { MapSource } from '../../maps/map-source';
import { isAsBuilt } from './as-built';
import type { Stage } from './stage';

/** The longest path that common file systems allow. */
const MAX_PATH_LENGTH = 4096;

function partsOf({ displayName }: MapSource): string[] {
  return pathOf(displayName)
    .split('/')
    .filter((part) => part !== '..' && part !== '');
}

/**
 * Where a source may be if its name is relative to the project root, which is some folder above the
 * map.
 */
export function pathsInProject(stage: Stage, source: MapSource): string[] {
  const { reference } = source;
  // A name that starts with ../ is relative to the map, not to the project root.
  if (reference === null || reference.length > MAX_PATH_LENGTH || reference.startsWith('../'))
    return [];
  const parts = partsOf(source);
  // An absolute path is from the build machine, so try each of its suffixes. Leave out the bare
  // file name, which would match unrelated files.
  const isAbsolutePath = /^(?:file:|[/\\]|[a-z]:[/\\])/i.test(reference);
  const starts = isAbsolutePath ? Math.max(parts.length - 1, 1) : 1;
  const names = parts.slice(0, starts).map((_, from) => parts.slice(from).join('/'));
  const folders = [dirname(stage.mapPath)];
  while (folders.length <= LIMITS.projectLevels) folders.push(dirname(folders.at(-1) ?? ''));
  // For a map in an installed package, search no higher than the package's folder.
  const packages = folders.findIndex((folder) => folder.endsWith('/node_modules'));
  const roots = packages === -1 ? folders : folders.slice(0, packages);
  return names.flatMap((name) => roots.map((folder) => join(folder, name)));
}

/** Where a source may be on disk, the most likely path first. */
export function candidatePaths(stage: Stage, source: MapSource): string[] {
  const { reference } = source;
  if (reference === null || reference.length > MAX_PATH_LENGTH) return [];
  const paths = [...localPaths(reference, stage.mapPath), ...pathsInProject(stage, source)];
  const parts = partsOf(source);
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
  if (stage.context.savedMapOf) {
    const text = `The text of ${source.displayName} was not shared with this build. Ask for a file or link that holds it.`;
    throw new Failure('source-missing', text);
  }

  let changedPath: string | null = null;
  for (const path of candidatePaths(stage, source)) {
    if (path === stage.generatedPath) continue;
    const file = attempt(() => new TextFile(decodeText(stage.context.files.read(path))));
    if (file.ok && isAsBuilt(stage, source, file.value)) return file.value;
    if (file.ok) changedPath ??= path;
  }
  const advice =
    'Add the folder with the sources of this build (File ▸ Add Source Folder, or --sources)';
  if (changedPath) {
    const text = `${readablePath(changedPath)} is not the version that was built. ${advice}.`;
    throw new Failure('source-changed', text);
  }
  const fetched = stage.fetched('source', source);
  if (fetched && !fetched.ok) throw toFailure(fetched.error);
  const text = `The map does not hold the text of ${source.displayName}, and it is not among the opened files. ${advice}.`;
  throw new Failure('source-missing', text);
}
