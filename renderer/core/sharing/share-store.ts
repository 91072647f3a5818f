import { create } from 'zustand';
import type { SharedPlayground } from '../../../app/api/storage/shared-file';
import { host } from '../../host';
import { type Command, menuKey } from '../commands/command';
import { linkSelection, useSelectionStore } from '../selection/selection-store';
import { whileOpening } from '../workspace/workspace-store';

interface ShareState {
  readonly isShareOpen: boolean;
  /** What the playground last built, and the in-memory folder that holds that build. */
  readonly playground: { readonly folder: string; readonly content: SharedPlayground } | null;
}

export const useShareStore = create<ShareState>(() => ({ isShareOpen: false, playground: null }));

export function showShare(isShareOpen: boolean): void {
  useShareStore.setState({ isShareOpen });
}

export const SHARE: Command = {
  title: 'Share as a file or a link…',
  keys: [menuKey('share')],
  run: () => showShare(true),
  isAvailable: () => linkSelection(useSelectionStore.getState()) !== null,
};

/** Opens the build in a link to evanw's source map visualiser. Nothing is fetched. */
export async function openVisualiserLink(link: string): Promise<void> {
  await whileOpening(host.call('openLink', { link }));
}
