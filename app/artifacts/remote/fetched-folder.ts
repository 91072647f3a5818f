import type { Reason, Result } from '../../base/failure';
import { FETCHED_ROOT } from '../../base/fetched-paths';
import { displayUrl, type WebUrl } from '../../base/web-url';
import type { Build } from '../builds/build';
import type { MapReference } from '../lookup/stage';
import type { Download } from './downloader';

function linkKey({ kind, from, reference }: MapReference): string {
  return [kind, from, reference].join('\n');
}

/** A virtual folder with the files of one fetched build, and the references that led to them. */
export class FetchedFolder {
  readonly root: string;
  /** The same files give the same path, in every run. */
  readonly path: string;
  readonly files = new Map<string, Download>();
  private readonly links = new Map<string, Result<string>>();

  constructor(
    private readonly host: string,
    downloads: ReadonlyArray<Download | null>,
  ) {
    this.root = `${FETCHED_ROOT}/${host}`;
    this.path = `${this.root}/${downloads.map((download) => download?.key ?? '').join('-')}`;
  }

  /** Returns the file's path. Files whose URLs differ only in host or query get different paths. */
  add(download: Download, name = this.nameOf(download.url)): string {
    const plain = `${this.path}/${name}`;
    const isTaken = (this.files.get(plain) ?? download).key !== download.key;
    const path = isTaken ? `${this.path}/${download.key}/${name}` : plain;
    this.files.set(path, download);
    return path;
  }

  nameOf({ host, pathname }: WebUrl): string {
    const segments = [host === this.host ? '' : host, ...pathname.split('/')].filter(Boolean);
    return segments.join('/') || 'index';
  }

  linked(link: MapReference): Result<string> | undefined {
    return this.links.get(linkKey(link));
  }

  /**
   * Records the result of fetching a reference. Returns whether it differs from the previous
   * result.
   */
  link(link: MapReference, fetched: Result<Download>): boolean {
    const result: Result<string> = fetched.ok
      ? { ok: true, value: this.add(fetched.value) }
      : fetched;
    const hasChanged = JSON.stringify(result) !== JSON.stringify(this.linked(link));
    this.links.set(linkKey(link), result);
    return hasChanged;
  }
}

export interface FetchedBuild {
  readonly build: Build;
  readonly folder: FetchedFolder;
  /** Set if a cached copy was used because the server could not be asked whether it is current. */
  readonly staleness: Reason | null;
}

export function stalenessOf(downloads: ReadonlyArray<Download | null>): Reason | null {
  const stale = downloads.find((download) => download?.unconfirmedBecause);
  if (!stale?.unconfirmedBecause) return null;
  const text = `An earlier copy of ${displayUrl(stale.url)} was used, which may be of another release. ${stale.unconfirmedBecause.text}`;
  return { code: 'stale-copy', text };
}
