import { LocalEngine } from '../engine/local-engine';
import { loadParser } from '../engine/oxc-syntax';
import { startServer } from '../server/server';
import { type MapOptions, openPaths } from './open-paths';
import { printLines } from './output';

interface Options extends MapOptions {
  readonly port: number;
}

export async function serveCommand(paths: string[], options: Options): Promise<void> {
  const engine = new LocalEngine('opened-only', await loadParser());
  await openPaths(engine, 'sources', options.sources);
  await openPaths(engine, 'artifacts', paths);
  if (process.exitCode) return;

  const url = await startServer(engine, options.port);
  printLines([
    `Mapscope is at ${url}`,
    'Open that address in a browser on this machine. Press Ctrl+C to stop.',
  ]);
  // Leaving through `exit` lets the server delete the files that were dropped on it.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(0));
}
