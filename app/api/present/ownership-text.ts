import type { ExportFormat } from '../export';
import type { SourceTarget } from '../host-api';
import type { LineCommit, Ownership } from '../ownership';
import type { Frame } from '../report';

const SHORT_HASH_LENGTH = 8;

/**
 * The line to look up for a frame. Null for a library's frame, and for a doubted one, whose line
 * would name the wrong person.
 */
export function ownershipTargetOf(frame: Frame): SourceTarget | null {
  const { original, generated, match, isLibrary } = frame;
  const isTrusted = match === 'exact' || match === 'within';
  if (!original || !generated || !isTrusted || isLibrary) return null;
  return { build: generated.build, source: original.source.key, position: original.position };
}

/** Whether git is worth running for a format. Undefined is the terminal's own output. */
export function showsOwnership(format: ExportFormat | undefined): boolean {
  return format !== 'v8' && format !== 'csv';
}

export function shortHash({ hash }: LineCommit): string {
  return hash.slice(0, SHORT_HASH_LENGTH);
}

/** The day in the author's time zone, such as `2024-03-09`. */
export function commitDay({ date }: LineCommit): string {
  return date.slice(0, date.indexOf('T'));
}

/** One line for each thing that is known: the commit, the owners and the link. */
export function describeOwnership({ commit, owners, url }: Ownership): string[] {
  const lines = [
    commit &&
      `Last changed by ${commit.author} on ${commitDay(commit)}: ${commit.subject} (${shortHash(commit)})`,
    owners.length > 0 && `Owned by ${owners.join(', ')}`,
    url,
  ];
  return lines.filter((line) => typeof line === 'string');
}
