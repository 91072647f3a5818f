import { Failure } from '../../base/failure';
import type { FileEnds, FileInfo, Files, FolderEntry } from '../../base/ports';
import { encodeUtf8 } from '../../base/text/encoding';

export interface NamedText {
  /** Its path inside the folder. */
  readonly name: string;
  readonly text: string;
}

/** A read-only file system that holds only some texts in one folder. */
export class InMemoryFiles implements Files {
  private readonly contents = new Map<string, Uint8Array>();

  constructor(root: string, texts: readonly NamedText[]) {
    for (const { name, text } of texts) {
      const path = `${root}/${name}`;
      if (this.contents.has(path))
        throw new Failure('bad-request', `An example has two files called ${name}.`);
      this.contents.set(path, encodeUtf8(text));
    }
  }

  stat(path: string): FileInfo | null {
    const size = this.contents.get(path)?.length;
    if (size !== undefined) return { kind: 'file', size, version: '', realPath: path };
    const isFolder = this.list(path).length > 0;
    return isFolder ? { kind: 'folder', size: 0, version: '', realPath: path } : null;
  }

  list(folder: string): FolderEntry[] {
    const entries = new Map<string, FolderEntry>();
    for (const path of this.contents.keys()) {
      if (!path.startsWith(`${folder}/`)) continue;
      const [name = '', ...below] = path.slice(folder.length + 1).split('/');
      entries.set(name, { name, kind: below.length > 0 ? 'folder' : 'file' });
    }
    return [...entries.values()];
  }

  read(path: string): Uint8Array {
    const bytes = this.contents.get(path);
    if (!bytes) throw new Failure('not-found', `There is no file at ${path}.`);
    return bytes;
  }

  readEnds(path: string, length: number): FileEnds {
    const bytes = this.read(path);
    return { head: bytes.subarray(0, length), tail: bytes.subarray(-length) };
  }

  async mount(archive: string): Promise<string> {
    throw new Failure(
      'bad-request',
      `An example can hold only text files, so ${archive} cannot be opened as an archive.`,
    );
  }
}
