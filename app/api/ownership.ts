/** The last commit that changed a line. */
export interface LineCommit {
  readonly hash: string;
  readonly author: string;
  /** An ISO timestamp. */
  readonly date: string;
  readonly subject: string;
}

/** Who to ask about a frame's line, according to a git checkout. */
export interface Ownership {
  readonly commit: LineCommit | null;
  /** From CODEOWNERS. */
  readonly owners: readonly string[];
  /** The line at that commit, on the repository's website. */
  readonly url: string | null;
}

/** A source as it was built, and the lines of it to look up. */
export interface OwnershipQuery {
  /** The source's path as the map names it. It is only compared with the paths in a checkout. */
  readonly name: string;
  readonly text: string;
  /** From 0, and counted as git does: only LF ends a line. */
  readonly lines: readonly number[];
}

/** Gives one result for each line of the query, null where no folder's checkout has it. */
export type FindOwnership = (
  folders: readonly string[],
  query: OwnershipQuery,
) => Promise<ReadonlyArray<Ownership | null>>;
