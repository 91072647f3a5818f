import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transformSync as stripTypes } from '@swc/wasm-typescript';
import { build as esbuild, transform } from 'esbuild';
import { resolve } from 'pathe';
import { rollup } from 'rollup';
import { minify as terser } from 'terser';
import { build as vite } from 'vite';
import webpack from 'webpack';
import { folderWith, writeFiles } from '../support/folders';

/** A copy of the program in a project of its own, with the installed libraries at hand. */
export function createProject() {
  const root = folderWith({
    'package.json': { type: 'module' },
    'dist/package.json': { type: 'commonjs' },
  });
  cpSync('test/real-builds/program', `${root}/src`, { recursive: true });
  symlinkSync(resolve('node_modules'), `${root}/node_modules`, 'junction');
  return root;
}

export function editFile(path: string, change: (text: string) => string) {
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}

/** Types become spaces, so every position stays where it was written. */
function blankTypes(root: string) {
  const { code } = stripTypes(readFileSync(`${root}/src/timetable.ts`, 'utf8'), {
    mode: 'strip-only',
  });
  writeFileSync(`${root}/src/timetable.js`, code);
  editFile(`${root}/src/scenarios.js`, (text) => text.replace('timetable.ts', 'timetable.js'));
}

/** The stack of each scenario. */
export function crash(entry: string): Record<string, string> {
  return JSON.parse(execFileSync(process.execPath, [entry], { encoding: 'utf8' }));
}

export function crashUnbuilt(root = createProject()) {
  blankTypes(root);
  return crash(`${root}/src/main.js`);
}

function bundle(root: string, outfile: string, options: object) {
  const entryPoints = [`${root}/src/main.js`];
  return esbuild({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    sourcemap: true,
    ...options,
  });
}

/** Each writes `dist/app.js`, and whatever else it needs, into a project. */
export const PIPELINES: Record<string, (root: string) => Promise<unknown>> = {
  esbuild: (root) => bundle(root, `${root}/dist/app.js`, { minify: true }),

  'esbuild, down-levelled, on many lines': (root) =>
    bundle(root, `${root}/dist/app.js`, { minify: true, target: 'es2015', lineLimit: 300 }),

  'esbuild, not minified, with an inline map': (root) =>
    bundle(root, `${root}/dist/app.js`, { sourcemap: 'inline' }),

  'esbuild then terser, chained on disk': async (root) => {
    await bundle(root, `${root}/dist/steps/bundle.js`, {});
    const input = { 'steps/bundle.js': readFileSync(`${root}/dist/steps/bundle.js`, 'utf8') };
    const { code, map } = await terser(input, { toplevel: true, sourceMap: { url: 'app.js.map' } });
    writeFiles(root, { 'dist/app.js': code, 'dist/app.js.map': map });
  },

  'rollup with terser': async (root) => {
    const types = {
      name: 'types',
      transform: (code, id) =>
        id.endsWith('.ts') ? transform(code, { loader: 'ts', sourcemap: true }) : null,
    };
    const minifier = {
      name: 'terser',
      renderChunk: (code) => terser(code, { toplevel: true, sourceMap: true }),
    };
    const plugins = [types, nodeResolve({ preferBuiltins: true }), commonjs(), minifier];
    const built = await rollup({ input: `${root}/src/main.js`, plugins });
    await built.write({
      dir: `${root}/dist`,
      entryFileNames: 'app.js',
      format: 'cjs',
      sourcemap: true,
    });
  },

  vite: (root) =>
    vite({
      root,
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: 'src/main.js',
        minify: true,
        sourcemap: true,
        emptyOutDir: false,
        rolldownOptions: {
          output: { format: 'cjs', entryFileNames: 'app.js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    }),

  webpack: async (root) => {
    blankTypes(root);
    const stats = await promisify(webpack)({
      context: root,
      mode: 'production',
      target: 'node',
      entry: './src/main.js',
      devtool: 'source-map',
      output: { path: `${root}/dist`, filename: 'app.js', module: false },
    });
    if (stats.hasErrors()) throw new Error(stats.toString());
  },
};
