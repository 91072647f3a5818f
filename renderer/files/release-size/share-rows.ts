import type { ReleaseShare, ReleaseSize } from '../../../app/api/sizes';
import { formatBytes, formatCount, plural } from '../../../app/base/wording/quantities';
import type { TreeRow } from '../../design/tree-keys';

export interface ShareRow extends TreeRow {
  readonly note: string;
  /** Absent for a heading. */
  readonly share?: ReleaseShare;
}

const LISTS = [
  ['duplicates', 'Packages with several copies'],
  ['repeated', 'Sources in several chunks'],
  ['chunks', 'Chunks'],
  ['packages', 'Packages'],
] as const;

/**
 * Headings start expanded and other rows collapsed. `toggled` has the IDs of the rows that the user
 * changed.
 */
export function shareRows(size: ReleaseSize, toggled: ReadonlySet<string>): ShareRow[] {
  function rowsOf(share: ReleaseShare, parent: string, level: number): ShareRow[] {
    const { name, bytes, build, source, parts } = share;
    const id = [parent, build, source].join('\n');
    const isExpanded = parts.length > 0 ? toggled.has(id) : undefined;
    const below = isExpanded ? parts.flatMap((part) => rowsOf(part, id, level + 1)) : [];
    return [{ id, level, name, note: formatBytes(bytes), share, isExpanded }, ...below];
  }

  return LISTS.flatMap(([id, name]): ShareRow[] => {
    const shares = size[id];
    if (shares.length === 0) return [{ id, level: 1, name, note: 'none found' }];
    const isExpanded = !toggled.has(id);
    const below = isExpanded ? shares.flatMap((share) => rowsOf(share, id, 2)) : [];
    return [{ id, level: 1, name, note: formatCount(shares.length), isExpanded }, ...below];
  });
}

export function summarise({ chunks, withoutMap, withNotice }: ReleaseSize): string {
  const total = chunks.reduce((sum, { bytes }) => sum + bytes, 0);
  const sentences = [`${formatBytes(total)} in ${plural(chunks.length, 'chunk')}.`];
  if (withoutMap > 0)
    sentences.push(`${plural(withoutMap, 'has', 'have')} no usable map to tell what is inside.`);
  if (withNotice > 0)
    sentences.push(`${plural(withNotice, 'has', 'have')} a notice in the Size panel.`);
  return sentences.join(' ');
}
