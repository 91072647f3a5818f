import { inMemoryPath } from '../../api/in-memory-path';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Files } from '../../base/ports';
import { encodeUtf8 } from '../../base/text/encoding';
import { tooLarge } from '../../base/too-large';
import { InMemoryFiles, type NamedText } from './in-memory-files';
import type { Workspace } from './workspace';

function checkLimits(texts: readonly NamedText[]): void {
  if (texts.length > LIMITS.memoryFiles)
    throw new Failure('too-large', `An example may have at most ${LIMITS.memoryFiles} files.`);
  const bytes = texts.reduce((sum, { text }) => sum + encodeUtf8(text).length, 0);
  if (bytes > LIMITS.memoryBytes) throw tooLarge('The example', LIMITS.memoryBytes);
}

/**
 * The examples of the lessons and the playground. Each has its own workspace, so it shares no
 * files, catalog, cache or events with what the user has opened.
 */
export class InMemoryFolders {
  /** The least recently used comes first. */
  private readonly folders = new Map<string, Workspace>();

  constructor(private readonly createWorkspace: (files: Files) => Workspace) {}

  /** Creates or replaces a folder. If this fails, the old folder is kept. */
  async put(folder: string, texts: readonly NamedText[]): Promise<Workspace> {
    checkLimits(texts);
    const root = inMemoryPath(folder);
    const workspace = this.createWorkspace(new InMemoryFiles(root, texts));
    await workspace.open(root);
    this.markAsUsed(folder, workspace);
    for (const old of [...this.folders.keys()].slice(0, -LIMITS.memoryFolders))
      this.folders.delete(old);
    return workspace;
  }

  get(folder: string): Workspace {
    const workspace = this.folders.get(folder);
    if (!workspace) {
      const text = 'That example is no longer loaded. Open it again from Learn.';
      throw new Failure('unknown-build', text);
    }
    this.markAsUsed(folder, workspace);
    return workspace;
  }

  private markAsUsed(folder: string, workspace: Workspace): void {
    this.folders.delete(folder);
    this.folders.set(folder, workspace);
  }
}
