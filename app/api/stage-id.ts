// NUL cannot occur in a path.
const SEPARATOR = '\0';

/** An ID for a later stage of a chain, accepted wherever a build ID is. */
export function stageId(build: string, key: string | null): string {
  return key === null ? build : build + SEPARATOR + key;
}

/** Returns the build's ID, followed by the key of each later stage. */
export function splitStageId(id: string): string[] {
  return id.split(SEPARATOR);
}
