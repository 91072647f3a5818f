import type { SourceTarget } from '../../app/api/host-api';
import { inMemoryFolderOf } from '../../app/api/in-memory-path';
import { type Command, menuKey } from '../core/commands/command';
import { orNotify } from '../core/notice-store';
import { useSelectionStore } from '../core/selection/selection-store';
import { host } from '../host';

function selectedTarget(): SourceTarget | null {
  const { selection } = useSelectionStore.getState();
  if (selection?.kind !== 'link' || inMemoryFolderOf(selection.build) !== null) return null;
  const { original } = selection.link;
  if (!original) return null;
  return { build: selection.build, source: original.source.key, position: original.position };
}

function canOpenInEditor(): boolean {
  return host.openInEditor !== null && selectedTarget() !== null;
}

async function openInEditor(): Promise<void> {
  const target = selectedTarget();
  if (target && host.openInEditor) orNotify(await host.openInEditor(target));
}

export const OPEN_IN_EDITOR: Command = {
  title: 'Open in your editor',
  keys: [menuKey('openInEditor')],
  run: openInEditor,
  isAvailable: canOpenInEditor,
};
