import { readFileSync } from 'node:fs';
import { typescript } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import { rollup } from 'rollup';
import type { CompileOptions, Output } from '../renderer/learn/compiler/compilation';
import { compile, minify } from '../renderer/learn/compiler/compile';
import { runToCrash } from './run-to-crash';

export const EXAMPLES_PATH = 'assets/lessons/examples.json';

/** File contents by path. */
type FileContents = Record<string, string>;

const PLAIN: CompileOptions = { target: 'ESNext', minifies: false };
const MINIFIED: CompileOptions = { target: 'ESNext', minifies: true };
const SEATS_URL = 'https://tickets.example.com/seats.js';

function build(name: string, options: CompileOptions, sourceName = name): Output {
  const source = readFileSync(`assets/lessons/src/${sourceName}.ts`, 'utf8');
  const compiled = compile(typescript, { name, source, ...options });
  if (!compiled.ok) throw new Error(`${sourceName}.ts: ${compiled.errors[0]?.text}`);
  return compiled.output;
}

function filesOf(path: string, { code, map }: Output): FileContents {
  return { [path]: code, [`${path}.map`]: map };
}

/** A chain of two maps: the minifier is not given the compiler's map, so each writes its own. */
function chain(): FileContents {
  const compiled = build('price', PLAIN);
  const minified = minify('price.js', 'price.min.js', compiled.code);
  return { ...filesOf('price.min.js', minified), ...filesOf('price.js', compiled) };
}

/** Joins two one-line bundles, with an index map that has their unchanged maps as sections. */
function indexMap(): FileContents {
  const parts = ['area', 'basket'].map((name) => build(name, MINIFIED));
  const lines = parts.map(({ code }) => code.split('\n')[0]);
  const sections = parts.map(({ map }, line) => ({
    offset: { line, column: 0 },
    map: JSON.parse(map),
  }));
  return filesOf('joined.js', {
    code: [...lines, '//# sourceMappingURL=joined.js.map'].join('\n'),
    map: JSON.stringify({ version: 3, file: 'joined.js', sections }),
  });
}

/** Builds a release through Rollup, which adds a debug ID to the bundle and its map. */
async function release(sourceName: string): Promise<Output> {
  const minified = build('seats', MINIFIED, sourceName);
  const bundle = await rollup({
    input: 'seats.js',
    treeshake: false,
    plugins: [{ name: 'seats', resolveId: (id) => id, load: () => minified }],
  });
  const { output } = await bundle.generate({ sourcemap: true, sourcemapDebugIds: true });
  const [chunk, map] = output;
  return { code: chunk.code, map: map?.type === 'asset' ? String(map.source) : '' };
}

/** Builds all the lessons' examples with TypeScript, terser and Rollup. */
export async function makeExamples(): Promise<Record<string, FileContents>> {
  const seats = build('seats', MINIFIED);
  const patched = await release('seats-patched');
  return {
    price: filesOf('price.js', build('price', MINIFIED)),
    area: filesOf('area.js', build('area', PLAIN)),
    basket: filesOf('basket.js', build('basket', MINIFIED)),
    user: filesOf('user.js', build('user', { target: 'ES5', minifies: true })),
    seats: { ...filesOf('seats.js', seats), 'crash.txt': runToCrash(seats.code, SEATS_URL) },
    chain: chain(),
    joined: indexMap(),
    releases: {
      ...filesOf('1.0/seats.js', await release('seats')),
      ...filesOf('1.1/seats.js', patched),
      ...filesOf('2.0/seats.js', await release('seats-next')),
      'crash.txt': runToCrash(patched.code, SEATS_URL),
    },
  };
}
