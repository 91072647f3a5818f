import { resolve } from 'pathe';
import type { Discovery } from '../../app/builds/discover';
import { attemptAsync, type Result } from '../../app/failure';
import type { RangeOption } from '../../app/maps/dialects/range-mappings';
import type { ParseSyntax } from '../../app/ports';
import { Workspace } from '../../app/workspace/workspace';
import { Access, type Reach } from '../files/access';
import { DiskFiles } from '../files/disk-files';
import { onFile } from '../files/file-errors';

/** What an opened path is for: it holds builds, or the sources that their maps lack. */
export type Role = 'artifacts' | 'sources';

export interface EngineOptions {
  readonly reach?: Reach;
  /** Commands that name no functions leave it out, and need not wait for it to load. */
  readonly parseSyntax?: ParseSyntax;
  readonly rangeEncoding?: RangeOption;
}

/** The engine on the local disk. The window, the server and the command line each hold one. */
export class LocalEngine {
  readonly workspace: Workspace;
  private readonly access: Access;

  constructor({
    reach = 'project',
    parseSyntax = () => null,
    rangeEncoding = 'auto',
  }: EngineOptions = {}) {
    this.access = new Access(reach);
    this.workspace = new Workspace(
      { files: new DiskFiles(this.access), parseSyntax },
      rangeEncoding,
    );
    this.workspace.subscribe((event) => {
      if (event.type === 'closed') this.access.revoke(event.path);
    });
  }

  /** Lets the engine read a path that the person named, and gives its normal form. */
  grant(typedPath: string): string {
    const path = resolve(typedPath);
    onFile(typedPath, () => this.access.grant(path));
    return path;
  }

  open(typedPath: string, role: Role): Promise<Result<Discovery | null>> {
    return attemptAsync(() => {
      const path = this.grant(typedPath);
      if (role === 'artifacts') return this.workspace.open(path);
      this.workspace.addSourceFolder(path);
      return null;
    });
  }
}
