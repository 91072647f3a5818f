/** Stands where a folder on disk would, in the paths and IDs of builds that exist only in memory. */
const MEMORY_ROOT = '/<memory>/';

export function memoryPath(folder: string): string {
  return MEMORY_ROOT + folder;
}

/** The name of the folder in memory that a build or stage ID lies in. Null for one on disk. */
export function memoryFolderOf(id: string): string | null {
  if (!id.startsWith(MEMORY_ROOT)) return null;
  return id.slice(MEMORY_ROOT.length).split('/', 1)[0] ?? null;
}
