import type { LessonFile } from '../../app/api/lesson-file';
import { LIMITS } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { decodeReport } from '../../app/reports/decode-report';

/** A file from a drop or a dialog, with its path inside what was dropped. */
export interface NamedFile {
  readonly path: string;
  readonly file: File;
}

const SKIPPED_FOLDERS = /(?:^|\/)(?:\.git|node_modules)\//;

/** A browser reveals a dropped folder's content only through the drop event's entries. */
const droppedEntries = new WeakMap<File, FileSystemEntry>();

/** Must run during the drop event, which empties its items afterwards. */
export function takeDroppedFiles(transfer: DataTransfer): File[] {
  return [...transfer.items].flatMap((item) => {
    const file = item.getAsFile();
    const entry = item.webkitGetAsEntry();
    if (file && entry) droppedEntries.set(file, entry);
    return file ?? [];
  });
}

async function* readFolder(folder: FileSystemDirectoryEntry): AsyncGenerator<NamedFile> {
  const reader = folder.createReader();
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return;
    for (const entry of entries) {
      if (SKIPPED_FOLDERS.test(`${entry.name}/`)) continue;
      if (entry.isDirectory) yield* readFolder(entry as FileSystemDirectoryEntry);
      else {
        const file = await new Promise<File>((resolve, reject) =>
          (entry as FileSystemFileEntry).file(resolve, reject),
        );
        yield { path: entry.fullPath.slice(1), file };
      }
    }
  }
}

export async function* expandFolders(files: readonly File[]): AsyncGenerator<NamedFile> {
  for (const file of files) {
    const entry = droppedEntries.get(file);
    const path = file.webkitRelativePath || file.name;
    if (entry?.isDirectory) yield* readFolder(entry as FileSystemDirectoryEntry);
    else if (!SKIPPED_FOLDERS.test(path.slice(path.indexOf('/')))) yield { path, file };
  }
}

export function pickFiles(wantsFolder: boolean): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.webkitdirectory = wantsFolder;
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

export async function readLesson(file: File): Promise<LessonFile> {
  if (file.size > LIMITS.memoryBytes) throw tooLarge(file.name, LIMITS.memoryBytes);
  const { text } = await decodeReport(new Uint8Array(await file.arrayBuffer()));
  return { name: file.name, text };
}

const DOWNLOAD_MILLISECONDS = 60_000;

export function download(name: string, text: string): null {
  const link = document.createElement('a');
  // With a type of text, a browser may add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
  return null;
}
