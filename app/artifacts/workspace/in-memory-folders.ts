import { inMemoryPath } from '../../api/in-memory-path';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Files } from '../../base/ports';
import { InMemoryFiles, type NamedText } from './in-memory-files';
import type { Workspace } from './workspace';

/**
 * The examples of lessons and of the playground. Each is a workspace of its own, and so shares no
 * files, catalog, cache or events with what the person has opened.
 */
export class InMemoryFolders {
  /** The least recently used comes first. */
  private readonly folders = new Map<string, Workspace>();

  constructor(private readonly createWorkspace: (files: Files) => Workspace) {}

  /** A failure leaves the folder as it was. */
  async put(folder: string, texts: readonly NamedText[]): Promise<Workspace> {
    const root = inMemoryPath(folder);
    const workspace = this.createWorkspace(new InMemoryFiles(root, texts));
    await workspace.open(root);
    this.keep(folder, workspace);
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
    this.keep(folder, workspace);
    return workspace;
  }

  private keep(folder: string, workspace: Workspace): void {
    this.folders.delete(folder);
    this.folders.set(folder, workspace);
  }
}
