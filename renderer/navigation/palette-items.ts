import fuzzysort from 'fuzzysort';
import { FileCode, Library, type LucideIcon, Package, Search } from 'lucide-react';
import { basename } from 'pathe';
import type { ChunkSource } from '../../app/api/calls/navigation-calls';
import { EMPTY_QUERY } from '../../app/api/calls/query';
import type { Answer } from '../../app/api/report';
import type { BuildSummary } from '../../app/api/views';
import { formatCount } from '../../app/base/wording/quantities';
import { isAvailable, shortcutOf } from '../core/commands/command';
import { focusSidebarTab } from '../core/layout-store';
import { selectSource } from '../core/selection/select';
import { showBuild } from '../core/workspace/show-build';
import { setSearchQuery } from '../search/search-store';
import { COMMANDS } from './all-commands';
import { rankPaths } from './rank-paths';

/** One row of the palette. */
export interface PaletteItem {
  readonly id: string;
  readonly icon?: LucideIcon;
  readonly title: string;
  /** The characters of `title` and of `detail` that matched what was typed. */
  readonly marks?: { readonly title: readonly number[]; readonly detail: readonly number[] };
  readonly detail?: string;
  /** A sentence below the title. */
  readonly remark?: string;
  readonly note?: string;
  readonly shortcut?: string;
  readonly answer?: Answer;
  /** Absent for a disabled item. */
  readonly run?: () => unknown;
}

export interface PaletteResults {
  readonly items: readonly PaletteItem[];
  /** Advice on what to type, or the number of results that are not shown. */
  readonly message: string | null;
}

export interface Openable {
  readonly path: string;
  readonly isLibrary: boolean;
  readonly item: Omit<PaletteItem, 'title'>;
}

const MAX_FILES = 50;
/** On fuzzysort's scale, where 1 is a perfect match. */
const MIN_COMMAND_SCORE = 0.3;

export function listCommands(text: string): PaletteResults {
  const found =
    text === ''
      ? COMMANDS.map((obj) => ({ obj, indexes: [] }))
      : fuzzysort.go(text, COMMANDS, { key: 'title', limit: 0, threshold: MIN_COMMAND_SCORE });
  const items = found.map(
    ({ obj: command, indexes }): PaletteItem => ({
      id: command.title,
      title: command.title,
      marks: { title: indexes, detail: [] },
      shortcut: shortcutOf(command),
      run: isAvailable(command) ? command.run : undefined,
    }),
  );
  return { items, message: items.length === 0 ? 'No command has that name.' : null };
}

export function openableSource({ build, source }: ChunkSource, shown: string | null): Openable {
  const { key, displayName: path, isLibrary } = source;
  const run = (): unknown => selectSource(build, source.key);
  const icon = isLibrary ? Library : FileCode;
  const note = build === shown ? undefined : basename(build);
  return { path, isLibrary, item: { id: `source ${key} ${build}`, icon, note, run } };
}

export function openableBuild(build: BuildSummary, root: string, index: number): Openable {
  const path = build.name === root ? root : `${root}/${build.name}`;
  const run = (): unknown => showBuild(build);
  return {
    path,
    isLibrary: false,
    item: { id: `build ${index}`, icon: Package, note: 'build', run },
  };
}

/** Offers a text search, since a component or a function often has no file named after it. */
export function searchItem(text: string): PaletteItem {
  const run = (): void => {
    setSearchQuery({ ...EMPTY_QUERY, text });
    focusSidebarTab('search');
  };
  return { id: 'search', icon: Search, title: `Search the sources for “${text}”`, run };
}

export async function listFiles(
  text: string,
  files: readonly Openable[],
): Promise<PaletteResults | null> {
  const ranking = await rankPaths(text, files, MAX_FILES);
  if (!ranking) return null;
  const { best, total } = ranking;
  const items = best.map(({ item: { path, item }, indexes }): PaletteItem => {
    const nameStart = path.lastIndexOf('/') + 1;
    return {
      ...item,
      title: path.slice(nameStart),
      detail: path.slice(0, Math.max(nameStart - 1, 0)),
      marks: { title: indexes.map((index) => index - nameStart), detail: indexes },
    };
  });
  if (files.length === 0)
    return { items, message: 'Nothing is open. Type > for the commands that open a build.' };
  if (total === 0)
    return {
      items,
      message: 'No build, and no source of the release on screen, has that in its path.',
    };
  const rest = total - items.length;
  return {
    items,
    message: rest > 0 ? `${formatCount(rest)} more. Type more of the name.` : null,
  };
}
