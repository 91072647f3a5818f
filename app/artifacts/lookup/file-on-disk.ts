import type { FileOnDisk } from '../../api/calls/workspace-calls';
import { attempt, Failure } from '../../base/failure';
import { isFetchedPath } from '../../base/fetched-paths';
import { decodeText } from '../../base/text/encoding';
import { TextFile } from '../../base/text/text-file';
import type { MapSource } from '../../maps/map-source';
import { isAsBuilt } from './as-built';
import { candidatePaths } from './original-text';
import type { Stage } from './stage';

const IN_ARCHIVE = /\.zip!\//i;

/**
 * Ignores differences that move no position, such as a checkout with other line endings than the
 * build machine.
 */
function comparable(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')
    .trimEnd();
}

/**
 * Finds a source's file on disk, for opening in an editor. Prefers a file that is unchanged since
 * the build.
 */
export function fileOnDisk(stage: Stage, source: MapSource): FileOnDisk {
  const { files, savedMapOf } = stage.context;
  if (savedMapOf) {
    const text = `${source.displayName} is inside a shared file or link, so it has no file on disk.`;
    throw new Failure('source-missing', text);
  }
  const embedded = source.embeddedText();
  let changed: FileOnDisk | null = null;
  for (const path of candidatePaths(stage, source)) {
    if (path === stage.generatedPath || isFetchedPath(path) || IN_ARCHIVE.test(path)) continue;
    const text = attempt(() => decodeText(files.read(path)));
    if (!text.ok) continue;
    const isSame =
      embedded === null
        ? isAsBuilt(stage, source, new TextFile(text.value))
        : comparable(embedded) === comparable(text.value);
    if (isSame) return { path, isAsBuilt: true };
    changed ??= { path, isAsBuilt: false };
  }
  if (changed) return changed;
  const text = `${source.displayName} is not among the opened files on disk. Choose File ▸ Add Source Folder, and pick your checkout.`;
  throw new Failure('source-missing', text);
}
