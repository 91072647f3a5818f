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
