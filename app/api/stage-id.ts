// No path holds this character.
const SEPARATOR = '\0';

/** An ID under which a later stage of a chain can be used as a build of its own. */
export function stageId(build: string, key: string | null): string {
  return key === null ? build : build + SEPARATOR + key;
}

/** The build's ID, then the key of each step. */
export function splitStageId(id: string): string[] {
  return id.split(SEPARATOR);
}
