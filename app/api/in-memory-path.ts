/** The fake root folder in the paths and IDs of builds that exist only in memory. */
const IN_MEMORY_ROOT = '/<memory>/';

export function inMemoryPath(folder: string): string {
  return IN_MEMORY_ROOT + folder;
}

/** The name of the in-memory folder in a build or stage ID. Null for a build on disk. */
export function inMemoryFolderOf(id: string): string | null {
  if (!id.startsWith(IN_MEMORY_ROOT)) return null;
  return id.slice(IN_MEMORY_ROOT.length).split('/', 1)[0] ?? null;
}
