import { basename, relative } from 'pathe';
import type { WorkspaceEvent } from '../api/host-api';
import { splitStageId } from '../api/stage-id';
import type { BuildSummary, WorkspaceView } from '../api/views';
import type { Build } from '../builds/build';
import { type Discovery, discover, discoverFile } from '../builds/discover';
import { sourceByKey } from '../explore/sources';
import { Failure, type Result, unwrap } from '../failure';
import { LIMITS } from '../limits';
import type { Stage } from '../lookup/stage';
import type { RangeOption } from '../maps/dialects/range-mappings';
import { SourceParser } from '../naming/source-parser';
import type { Files, Ports } from '../ports';
import { BuildCache } from './build-cache';

function summarise(build: Build): BuildSummary {
  const isInFolder = build.root !== build.id;
  const name = isInFolder ? relative(build.root, build.id) : basename(build.id);
  if (build.map.kind === 'missing') return { id: build.id, name, state: 'no-map' };
  return { id: build.id, name, state: build.bundlePath ? 'ready' : 'map-only' };
}

/** The files and folders that a person has opened, and the builds in them. */
export class Workspace {
  readonly files: Files;
  readonly parser: SourceParser;
  private readonly opened = new Map<string, Discovery>();
  private readonly sourceFolders = new Set<string>();
  private readonly listeners = new Set<(event: WorkspaceEvent) => void>();
  private readonly cache: BuildCache;

  constructor({ files, parseSyntax }: Ports, rangeEncoding: RangeOption) {
    this.files = files;
    this.parser = new SourceParser(parseSyntax);
    this.cache = new BuildCache(
      { files, sourceFolders: this.sourceFolders, rangeEncoding },
      LIMITS.cacheBytes,
    );
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (event: WorkspaceEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Opening a path again reads it anew. */
  async open(path: string): Promise<Discovery> {
    const discovery = discover(this.files, path);
    const [only] = discovery.builds;
    if (only?.id === path) this.closeTwinOf(only);
    this.opened.set(path, discovery);
    this.changed({ type: 'opened', path });
    return discovery;
  }

  /** Opens one bundle or map. */
  openFile(path: string): Build {
    const build = discoverFile(this.files, path);
    this.opened.set(path, { builds: [build], skipped: [] });
    this.changed({ type: 'opened', path });
    return build;
  }

  addSourceFolder(path: string): void {
    if (this.files.stat(path)?.kind !== 'folder') {
      throw new Failure('not-a-folder', `${path} is not a folder, so it cannot hold sources.`);
    }
    this.sourceFolders.add(path);
    this.changed({ type: 'opened', path });
  }

  close(path: string): void {
    this.opened.delete(path);
    this.sourceFolders.delete(path);
    this.changed({ type: 'closed', path });
  }

  builds(): Build[] {
    const all = [...this.opened.values()].flatMap(({ builds }) => builds);
    const key = ({ map, generatedPath }: Build): string =>
      `${generatedPath}\n${map.kind === 'missing' ? '' : map.path}`;
    return [...new Map(all.map((build) => [key(build), build])).values()];
  }

  stageOf(build: Build): Result<Stage> {
    return this.cache.open(build);
  }

  buildById(stageId: string): Build {
    const [id = ''] = splitStageId(stageId);
    for (const { builds } of this.opened.values()) {
      const build = builds.find((candidate) => candidate.id === id);
      if (build) return build;
    }
    throw new Failure('unknown-build', `${basename(id)} is no longer open.`);
  }

  stageById(id: string): Stage {
    let stage = unwrap(this.stageOf(this.buildById(id)));
    for (const key of splitStageId(id).slice(1)) {
      const found = sourceByKey(stage, key);
      stage = found.stage.next(found.source).stage?.detached() ?? stage;
    }
    return stage;
  }

  view(): WorkspaceView {
    const opened = [...this.opened].map(([path, { builds, skipped }]) => ({
      path,
      name: basename(path),
      builds: builds.map(summarise),
      skipped,
    }));
    return { opened, sourceFolders: [...this.sourceFolders] };
  }

  /** A bundle and its map, opened one after the other, are one build. */
  private closeTwinOf({ id, bundlePath, map }: Build): void {
    const twin = id === bundlePath && map.kind === 'file' ? map.path : bundlePath;
    if (twin) this.opened.delete(twin);
  }

  private changed(event: WorkspaceEvent): void {
    this.cache.clear();
    for (const listener of this.listeners) listener(event);
  }
}
