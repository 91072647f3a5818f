import type { Reason, Result } from '../../base/failure';
import { FETCHED_ROOT } from '../../base/fetched-paths';
import { shownUrl, type WebUrl } from '../../base/web-url';
import type { Build } from '../builds/build';
import type { MapReference } from '../lookup/stage';
import type { Download } from './downloader';

function linkKey({ kind, from, reference }: MapReference): string {
  return [kind, from, reference].join('\n');
}

/** The files of one fetched build, under paths of their own, and the references that led to them. */
export class FetchedFolder {
  readonly root: string;
  /** The same files give the same path, in every run. */
  readonly path: string;
  readonly files = new Map<string, Download>();
  private readonly links = new Map<string, Result<string>>();

  constructor(
    private readonly host: string,
    halves: ReadonlyArray<Download | null>,
  ) {
    this.root = `${FETCHED_ROOT}/${host}`;
    this.path = `${this.root}/${halves.map((half) => half?.key ?? '').join('-')}`;
  }

  /** Gives its path. Files whose URLs differ only in their host or query still get one each. */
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

  /** Tells whether that is news. */
  link(link: MapReference, fetched: Result<Download>): boolean {
    const now: Result<string> = fetched.ok ? { ok: true, value: this.add(fetched.value) } : fetched;
    const isNews = JSON.stringify(now) !== JSON.stringify(this.linked(link));
    this.links.set(linkKey(link), now);
    return isNews;
  }
}

export interface FetchedBuild {
  readonly build: Build;
  readonly folder: FetchedFolder;
  /** Set where a copy from the cache stands in for what the server could not confirm. */
  readonly staleness: Reason | null;
}

export function stalenessOf(halves: ReadonlyArray<Download | null>): Reason | null {
  const stale = halves.find((half) => half?.unconfirmedBecause);
  if (!stale?.unconfirmedBecause) return null;
  const text = `An earlier copy of ${shownUrl(stale.url)} was used, which may be of another release. ${stale.unconfirmedBecause.text}`;
  return { code: 'stale-copy', text };
}
