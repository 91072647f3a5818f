import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import remapping from '@jridgewell/remapping';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { encodedMap, TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { minify as swcMinify, transform as swcTransform } from '@swc/core';
import { build as esbuild } from 'esbuild';
import { basename, dirname } from 'pathe';
import { build as rolldown } from 'rolldown';
import { rollup } from 'rollup';
import { minify as terser } from 'terser';
import webpack from 'webpack';
import { hermesProgram, install } from './packages';

/** What every built bundle calls its exports. */
export const GLOBAL = 'library';

type Output = { code: string; map: string };

async function bundled(input: string): Promise<Output> {
  const bundle = await rollup({ input, logLevel: 'silent' });
  const options = { format: 'iife', name: GLOBAL, exports: 'named', sourcemap: 'hidden' } as const;
  const [{ code, map }] = (await bundle.generate(options)).output;
  return { code, map: map.toString() };
}

/** Runs a further step on a bundle, and composes the two maps. */
async function then(before: Output, step: (code: string) => Promise<Output>): Promise<Output> {
  const { code, map } = await step(before.code);
  return { code, map: remapping([map, before.map], () => null).toString() };
}

export function toEs5(code: string) {
  return swcTransform(code, { sourceMaps: true, isModule: false, jsc: { target: 'es5' } });
}

function write(folder: string, { code, map }: Output) {
  writeFileSync(`${folder}/app.js`, code);
  writeFileSync(`${folder}/app.js.map`, map);
}

const withTerser = (code: string) => terser(code, { sourceMap: true });
const withSwc = (code: string) => swcMinify(code, { sourceMap: true, compress: {}, mangle: true });

const withWebpack = (optimization: object) => (entry: string, folder: string) =>
  promisify(webpack)({
    mode: 'production',
    context: folder,
    entry,
    devtool: 'source-map',
    optimization,
    output: { path: folder, filename: 'app.js', library: GLOBAL },
  });

/** Each writes `app.js` or `app.wasm` and its map into a folder. */
export const TOOL_CHAINS: Record<string, (entry: string, folder: string) => Promise<unknown>> = {
  esbuild: (entry, folder) =>
    esbuild({
      entryPoints: [entry],
      outfile: `${folder}/app.js`,
      globalName: GLOBAL,
      target: 'es2020',
      bundle: true,
      minify: true,
      sourcemap: true,
    }),

  oxc: (entry, folder) =>
    rolldown({
      input: entry,
      logLevel: 'silent',
      transform: { target: 'es2020' },
      output: {
        file: `${folder}/app.js`,
        format: 'iife',
        name: GLOBAL,
        minify: true,
        sourcemap: true,
      },
    }),

  webpack: withWebpack({}),
  // Between an app's chunks, an import is called as `(0,a.b)()`.
  modules: withWebpack({ concatenateModules: false }),

  plain: async (entry, folder) => write(folder, await bundled(entry)),
  terser: async (entry, folder) => write(folder, await then(await bundled(entry), withTerser)),
  swc: async (entry, folder) => write(folder, await then(await bundled(entry), withSwc)),
  es5: async (entry, folder) =>
    write(folder, await then(await then(await bundled(entry), toEs5), withTerser)),

  // As in React Native, the code is lowered and not minified before Hermes compiles it.
  hermes: async (entry, folder) => write(folder, await then(await bundled(entry), toEs5)),

  assemblyscript: async (entry, folder) => {
    const compiler = `${await install('assemblyscript', '0.27.31')}/bin/asc.js`;
    const flags = ['--outFile', `${folder}/app.wasm`, '--sourceMap', '--debug', '--use', 'abort='];
    execFileSync(process.execPath, [compiler, basename(entry), ...flags], { cwd: dirname(entry) });
  },
};

/** Compiles `app.js` in place, with `driver` after it, and composes its map with Hermes's. */
export async function compileToBytecode(folder: string, driver: string) {
  const [bundle, map] = [`${folder}/app.js`, `${folder}/app.js.map`];
  const ofText = new TraceMap(readFileSync(map, 'utf8'));
  writeFileSync(`${folder}/text.js`, `${readFileSync(bundle, 'utf8')}\n${driver}`);
  const flags = ['-O', '-w', '-emit-binary', '-output-source-map', '-out', 'app.js', 'text.js'];
  execFileSync(await hermesProgram('hermesc'), flags, { cwd: folder });
  const ofBytecode = JSON.parse(readFileSync(map, 'utf8'));
  const { x_hermes_function_offsets } = ofBytecode;
  // Like Metro, and unlike remapping, this keeps a mapping for every instruction.
  const mappings = decode(ofBytecode.mappings).map((segments) =>
    segments.map(([offset, , line, column]) => {
      const found = line === undefined ? null : traceSegment(ofText, line, column);
      return [offset, ...(found?.slice(1) ?? [])];
    }),
  );
  const composed = { ...encodedMap(ofText), mappings: encode(mappings) };
  writeFileSync(map, JSON.stringify({ ...composed, x_hermes_function_offsets }));
  rmSync(`${folder}/text.js`);
}
