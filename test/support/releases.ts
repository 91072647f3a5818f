import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from './sample';

/** The bundle and map of the release that produced the sample crash, under a folder. */
export function crashedRelease(folder: string, { name = 'shop.min.js', map = {}, tail = '' } = {}) {
  return {
    [`${folder}/${name}`]: SAMPLE_BUNDLE.replace('shop.min.js', name) + tail,
    [`${folder}/${name}.map`]: { ...SAMPLE_MAP, ...map },
  };
}

/** A later release of the sample program, with code added at its start. */
export function laterRelease(folder: string, added = 'globalThis.release = "the next one";') {
  const contents = `import 'data:text/javascript,${added}';\n${readFileSync('assets/sample/src/main.ts', 'utf8')}`;
  const stdin = {
    contents,
    resolveDir: 'assets/sample/src',
    sourcefile: 'main.ts',
    loader: 'ts' as const,
  };
  const outfile = 'assets/sample/dist/shop.min.js';
  const [map, code] = buildSync({
    stdin,
    outfile,
    bundle: true,
    minify: true,
    sourcemap: true,
    write: false,
  }).outputFiles;
  return { [`${folder}/shop.min.js`]: code.text, [`${folder}/shop.min.js.map`]: map.text };
}

/** The sample crash as a Sentry event that gives a debug ID for its bundle. */
export function sentryEvent(debugId: string, url = 'https://shop.example.com/assets/shop.min.js') {
  const places = [...SAMPLE_CRASH.matchAll(/:(\d+):(\d+)\)?$/gm)].reverse();
  const frames = places.map(([, line, column]) => ({
    abs_path: url,
    lineno: Number(line),
    colno: Number(column),
  }));
  return JSON.stringify({
    exception: { values: [{ type: 'TypeError', value: 'no price', stacktrace: { frames } }] },
    debug_meta: { images: [{ type: 'sourcemap', code_file: url, debug_id: debugId }] },
  });
}
