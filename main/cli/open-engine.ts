import type { Build } from '../../app/artifacts/builds/build';
import type { RangeOption } from '../../app/maps/dialects/range-mappings';
import { type EngineOptions, LocalEngine, type Role } from '../engine/local-engine';
import { type NetworkOptions, networkSettingsOf } from './network-options';
import { reportFailure, warn } from './output';
import { startProgress } from './progress';

export interface MapOptions extends NetworkOptions {
  readonly sources?: string[];
  readonly rangeEncoding: RangeOption;
}

export interface PrintOptions extends MapOptions {
  readonly json?: boolean;
}

/**
 * Opens each path and returns the builds found. If one fails, it is reported and the rest still
 * open.
 */
export async function openPaths(
  engine: LocalEngine,
  role: Role,
  paths: string[] = [],
): Promise<Build[]> {
  const found: Array<readonly Build[]> = [];
  for (const path of paths) {
    const opened = await engine.open(path, role);
    if (!opened.ok) reportFailure(opened.error);
    else if (opened.value) {
      opened.value.skipped.forEach(warn);
      found.push(opened.value.builds);
    }
  }
  return found.flat();
}

export async function openEngine(
  flags: PrintOptions,
  options: EngineOptions = {},
): Promise<LocalEngine> {
  const { sources, rangeEncoding, cache: cacheFolder } = flags;
  const engine = new LocalEngine({
    ...options,
    rangeEncoding,
    network: networkSettingsOf(flags),
    cacheFolder,
  });
  if (!flags.json) startProgress(engine.workspace);
  await openPaths(engine, 'sources', sources);
  return engine;
}
