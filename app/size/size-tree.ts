import type { DuplicatePackage, PackageCopy, SizeNode } from '../api/sizes';
import { remember } from '../support/lazy';
import type { Installation, SourcePlace } from './source-place';

export interface SizedSource extends SourcePlace {
  readonly key: string;
  readonly displayName: string;
  readonly bytes: number;
}

/** Whatever is deeper stays in the name of its file. */
const DEEPEST_FOLDER = 40;

export function largestFirst(a: { bytes: number }, b: { bytes: number }): number {
  return b.bytes - a.bytes;
}

export function sum(parts: ReadonlyArray<{ readonly bytes: number }>): number {
  return parts.reduce((total, { bytes }) => total + bytes, 0);
}

export function findDuplicates(sources: readonly SizedSource[]): DuplicatePackage[] {
  const packages = new Map<string, Map<string, PackageCopy>>();
  for (const { installation, bytes } of sources) {
    if (!installation) continue;
    const { name, path, version } = installation;
    const copies = remember(packages, name, () => new Map());
    copies.set(path, { path, version, bytes: bytes + (copies.get(path)?.bytes ?? 0) });
  }
  return [...packages]
    .map(([name, byPath]) => {
      const copies = [...byPath.values()].sort(largestFirst);
      return { name, bytes: sum(copies), copies };
    })
    .filter(({ copies }) => copies.length > 1)
    .sort(largestFirst);
}

class Branch {
  readonly branches = new Map<string, Branch>();
  readonly sources: SizedSource[] = [];

  constructor(
    readonly id: string,
    readonly kind: SizeNode['kind'],
    readonly name: string,
  ) {}

  child(kind: SizeNode['kind'], name: string, identity = name): Branch {
    const key = `${kind}:${identity}`;
    return remember(
      this.branches,
      key,
      () => new Branch(kind === 'file' ? key : `${this.id}/${key}`, kind, name),
    );
  }

  toNode(): SizeNode {
    const { id, kind, name, sources } = this;
    const [first] = sources.sort(largestFirst);
    if (first) {
      const file = { path: first.displayName, keys: sources.map(({ key }) => key) };
      return { id, kind, name, bytes: sum(sources), children: [], file };
    }
    const children = [...this.branches.values()]
      .map((branch) => branch.toNode())
      .sort(largestFirst);
    const [only] = children;
    // A folder that holds nothing but a folder is one step.
    if (kind === 'folder' && children.length === 1 && only?.kind === 'folder') {
      return { ...only, name: `${name}/${only.name}` };
    }
    return { id, kind, name, bytes: sum(children), children };
  }
}

function copyName({ path, version }: Installation): string {
  return version ? `${version} (${path})` : path;
}

/** Packages stand side by side under `node_modules`, however deep they were installed. */
export function sizeTree(
  name: string,
  sources: readonly SizedSource[],
  duplicates: readonly DuplicatePackage[],
  overhead: readonly SizeNode[],
): SizeNode {
  const root = new Branch('', 'bundle', name);
  const duplicated = new Set(duplicates.map(({ name }) => name));
  for (const source of sources) {
    const { installation, path, identity } = source;
    let branch = root;
    if (installation) {
      branch = root.child('folder', 'node_modules').child('package', installation.name);
      if (duplicated.has(installation.name)) branch = branch.child('copy', copyName(installation));
    }
    const parts = path.split('/').filter(Boolean);
    const folders = parts.slice(0, -1).slice(0, DEEPEST_FOLDER);
    for (const folder of folders) branch = branch.child('folder', folder);
    branch
      .child('file', parts.slice(folders.length).join('/') || path, identity)
      .sources.push(source);
  }
  const node = root.toNode();
  const children = [...node.children, ...overhead].sort(largestFirst);
  return { ...node, bytes: sum(children), children };
}
