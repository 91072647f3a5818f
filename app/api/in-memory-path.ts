/** Stands where a folder on disk would, in the paths and IDs of builds that exist only in memory. */
const IN_MEMORY_ROOT = '/<memory>/';

export function inMemoryPath(folder: string): string {
  return IN_MEMORY_ROOT + folder;
}

/** The name of the folder in memory that a build or stage ID lies in. Null for one on disk. */
export function inMemoryFolderOf(id: string): string | null {
  if (!id.startsWith(IN_MEMORY_ROOT)) return null;
  return id.slice(IN_MEMORY_ROOT.length).split('/', 1)[0] ?? null;
}
