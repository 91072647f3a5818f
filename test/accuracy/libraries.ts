// The real code that is crashed. Weights are derived from the `training` libraries alone, and the
// figures are measured on the `test` ones.

export type DataSplit = 'training' | 'test';

export interface Library {
  name: string;
  part: DataSplit;
  /** Neighbouring releases, oldest first. */
  versions: string[];
  /** The module to build, or a published bundle. Its map must hold the sources and pass `validate`. */
  file: string;
  /** What a published bundle calls its exports. */
  global?: string;
  /** The tool chains that build the module. */
  toolChains?: string[];
  /** It is one of the programs in `programs/`, and not a package. */
  isOwn?: boolean;
}

const published = (
  part: DataSplit,
  name: string,
  file: string,
  global: string,
  versions: string,
) => ({
  part,
  name,
  file,
  global,
  versions: versions.split(' '),
});

const built = (
  part: DataSplit,
  name: string,
  file: string,
  toolChains: string,
  versions: string,
) => ({
  part,
  name,
  file,
  toolChains: toolChains.split(' '),
  versions: versions.split(' '),
});

/** Our own programs add what libraries seldom show: async stacks, rare syntax and WebAssembly. */
const own = (part: DataSplit, file: string, toolChains: string) => ({
  ...built(part, file, file, toolChains, '1 2 3 4'),
  isOwn: true,
});

// biome-ignore format: one library to a line
export const LIBRARIES: Library[] = [
  published('training', 'preact', 'dist/preact.min.js', 'preact', '10.19.1 10.19.2 10.19.3 10.19.4'),
  published('training', 'mobx', 'dist/mobx.umd.production.min.js', 'mobx', '6.10.0 6.10.2 6.11.0 6.12.0'),
  published('training', '@tanstack/query-core', 'build/umd/index.production.js', 'QueryCore', '4.29.19 4.32.0 4.33.0 4.35.3'),
  published('training', 'axios', 'dist/axios.min.js', 'axios', '1.6.1 1.6.2 1.6.3 1.6.5'),
  published('training', 'luxon', 'build/global/luxon.min.js', 'luxon', '3.4.1 3.4.2 3.4.3'),
  published('training', 'effector', 'effector.umd.js', 'effector', '22.8.0 22.8.3 22.8.6'),
  published('training', '@tanstack/table-core', 'build/umd/index.production.js', 'TableCore', '8.10.0 8.10.3 8.10.6'),
  built('training', 'valibot', 'dist/index.js', 'esbuild swc hermes', '0.24.1 0.25.0 0.26.0'),
  built('training', 'superstruct', 'dist/index.mjs', 'terser webpack oxc hermes', '1.0.3 1.0.4 2.0.0'),
  built('training', 'marked', 'lib/marked.esm.js', 'oxc es5 plain', '11.1.0 11.1.1 11.2.0'),
  built('training', 'ramda', 'es/index.js', 'esbuild modules hermes', '0.29.0 0.29.1 0.30.0'),
  built('training', 'date-fns', 'esm/index.js', 'modules', '2.29.1 2.29.2 2.29.3'),
  own('training', 'syntax.js', 'esbuild terser swc es5 plain hermes'),
  own('training', 'ledger.ts', 'assemblyscript'),

  published('test', '@remix-run/router', 'dist/router.umd.min.js', 'RemixRouter', '1.14.0 1.14.1 1.14.2 1.15.0'),
  published('test', 'chart.js', 'dist/chart.umd.js', 'Chart', '4.4.0 4.4.1 4.4.2'),
  published('test', '@popperjs/core', 'dist/umd/popper.min.js', 'Popper', '2.11.4 2.11.5 2.11.6 2.11.7'),
  built('test', 'zod', 'lib/index.mjs', 'esbuild swc es5 hermes', '3.22.2 3.22.3 3.22.4'),
  built('test', 'yaml', 'browser/index.js', 'terser modules hermes', '2.3.2 2.3.3 2.3.4'),
  built('test', 'immutable', 'dist/immutable.es.js', 'webpack plain hermes', '4.3.3 4.3.4 4.3.5'),
  own('test', 'orders.js', 'esbuild oxc webpack'),
  own('test', 'grid.ts', 'assemblyscript'),
];
