import type { SourceTarget } from '../../app/api/host-api';
import { inMemoryFolderOf } from '../../app/api/in-memory-path';
import { type Command, menuKey } from '../core/commands/command';
import { host } from '../host';
import type { Store } from '../store';

function targetOf({ selection }: Store): SourceTarget | null {
  if (selection?.kind !== 'link' || inMemoryFolderOf(selection.build) !== null) return null;
  const { original } = selection.link;
  if (!original) return null;
  return { build: selection.build, source: original.source.key, position: original.position };
}

function canOpenInEditor(store: Store): boolean {
  return host.openInEditor !== null && targetOf(store) !== null;
}

async function openInEditor(store: Store): Promise<void> {
  const target = targetOf(store);
  if (target && host.openInEditor) store.orNotify(await host.openInEditor(target));
}

export const OPEN_IN_EDITOR: Command = {
  title: 'Open in your editor',
  keys: [menuKey('openInEditor')],
  run: openInEditor,
  isAvailable: canOpenInEditor,
};
