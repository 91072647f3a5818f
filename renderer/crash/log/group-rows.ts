import { type CrashGroup, isAppCode, isNew } from '../../../app/api/groups';
import { describeNew } from '../../../app/api/present/group-text';
import { isMismatch, plainVerdictOf } from '../../../app/api/present/verdict-text';
import { compareNaturally } from '../../../app/base/text/natural-order';

export const SECTIONS = {
  app: { title: "App's code", includes: isAppCode },
  new: { title: 'New', includes: (group) => isAppCode(group) && isNew(group) },
  back: { title: 'Back again', includes: ({ known }) => known?.isRegression === true },
  other: { title: "Not the app's code", includes: (group) => !isAppCode(group) },
} satisfies Record<string, { title: string; includes: (group: CrashGroup) => boolean }>;

export type Section = keyof typeof SECTIONS;

/** What to call a group. A function from the wrong release would only mislead. */
export function titleOf(group: CrashGroup): string {
  if (group.explanation && !isAppCode(group)) return group.explanation.title;
  return isMismatch(plainVerdictOf(group)) || group.label === '' ? 'Unknown function' : group.label;
}

const STATE_RANKS = { open: 2, fixed: 1, ignored: 0 };

/** Higher for a group that needs attention sooner. */
function urgencyOf(group: CrashGroup): number {
  if (group.known?.isRegression) return 5;
  if (isNew(group)) return 4;
  return group.known ? STATE_RANKS[group.known.state] : 3;
}

/** Null sorts last, in either direction. */
const SORT_KEYS = {
  count: ({ count }) => count,
  bug: titleOf,
  status: urgencyOf,
  releases: ({ releases }) => releases[0]?.name ?? null,
  baseline: ({ baselineCount }) => baselineCount,
  first: ({ timeline }) => timeline?.first ?? null,
  last: ({ timeline }) => timeline?.last ?? null,
} satisfies Record<string, (group: CrashGroup) => string | number | null>;

export type SortKey = keyof typeof SORT_KEYS;

export interface TableOptions {
  readonly section: Section;
  readonly filter: string;
  /** Empty for all releases. */
  readonly release: string;
  readonly sortKey: SortKey;
  readonly isAscending: boolean;
}

export const DEFAULT_TABLE: TableOptions = {
  section: 'app',
  filter: '',
  release: '',
  sortKey: 'count',
  isAscending: false,
};

/** The options after a click on a column's heading. Names start from A, and numbers from the top. */
export function sortedBy(table: TableOptions, sortKey: SortKey): TableOptions {
  const isAscending = sortKey === table.sortKey ? !table.isAscending : sortKey === 'bug';
  return { ...table, sortKey, isAscending };
}

function searchedText(group: CrashGroup): string {
  const { id, bugId, bugName, place, messages, releases, known, explanation } = group;
  return [
    id,
    bugId,
    bugName,
    titleOf(group),
    place,
    describeNew(group),
    explanation?.text,
    known?.ticket,
    known?.note,
    known?.state,
    ...messages.map(({ text }) => text),
    ...releases.map(({ name }) => name),
  ]
    .join('\n')
    .toLowerCase();
}

/** The groups, in any section, that have the chosen release and every word of the filter. */
export function filterGroups(groups: readonly CrashGroup[], table: TableOptions): CrashGroup[] {
  const words = table.filter.toLowerCase().split(/\s+/).filter(Boolean);
  return groups.filter((group) => {
    if (table.release && !group.releases.some(({ name }) => name === table.release)) return false;
    const text = words.length > 0 ? searchedText(group) : '';
    return words.every((word) => text.includes(word));
  });
}

/** `New, seen in 2.0, “price”`. Null if the table has no filter, and stands for the whole log. */
export function describeFilter({ section, release, filter }: TableOptions): string | null {
  const parts = [
    section !== DEFAULT_TABLE.section && SECTIONS[section].title,
    release && `seen in ${release}`,
    filter.trim() && `“${filter.trim()}”`,
  ];
  return parts.filter(Boolean).join(', ') || null;
}

export function sortGroups(groups: readonly CrashGroup[], table: TableOptions): CrashGroup[] {
  const keyOf = SORT_KEYS[table.sortKey];
  return groups.toSorted((a, b) => {
    const [first, second] = [keyOf(a), keyOf(b)];
    if (first === null || second === null) return Number(first === null) - Number(second === null);
    const order =
      typeof first === 'number' ? first - Number(second) : compareNaturally(first, String(second));
    return table.isAscending ? order : -order;
  });
}
