import { readFileSync } from 'node:fs';
import { typescript } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import { rollup } from 'rollup';
import type { CompileOptions, Output } from '../renderer/learn/compiler/compilation';
import { compile, minify } from '../renderer/learn/compiler/compile';
import { runToCrash } from './run-to-crash';

export const EXAMPLES_PATH = 'assets/lessons/examples.json';

/** Texts by their paths. */
type Files = Record<string, string>;

const PLAIN: CompileOptions = { target: 'ESNext', minifies: false };
const MINIFIED: CompileOptions = { target: 'ESNext', minifies: true };
const URL_OF_SEATS = 'https://tickets.example.com/seats.js';

function build(name: string, options: CompileOptions, from = name): Output {
  const source = readFileSync(`assets/lessons/src/${from}.ts`, 'utf8');
  const compiled = compile(typescript, { name, source, ...options });
  if (!compiled.ok) throw new Error(`${from}.ts: ${compiled.errors[0]?.text}`);
  return compiled.output;
}

function filesOf(path: string, { code, map }: Output): Files {
  return { [path]: code, [`${path}.map`]: map };
}

/** The minifier is not told of the compiler's map, so each leaves its own. */
function chain(): Files {
  const compiled = build('price', PLAIN);
  const minified = minify('price.js', 'price.min.js', compiled.code);
  return { ...filesOf('price.min.js', minified), ...filesOf('price.js', compiled) };
}

/** Files of one line each are joined, and their maps are listed unchanged. */
function indexMap(): Files {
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

/** Rollup stamps the bundle and its map with one debug ID. */
async function release(from: string): Promise<Output> {
  const minified = build('seats', MINIFIED, from);
  const bundle = await rollup({
    input: 'seats.js',
    treeshake: false,
    plugins: [{ name: 'seats', resolveId: (id) => id, load: () => minified }],
  });
  const { output } = await bundle.generate({ sourcemap: true, sourcemapDebugIds: true });
  const [chunk, map] = output;
  return { code: chunk.code, map: map?.type === 'asset' ? String(map.source) : '' };
}

/** Every example of the lessons, from the real tools. */
export async function makeExamples(): Promise<Record<string, Files>> {
  const seats = build('seats', MINIFIED);
  const patched = await release('seats-patched');
  return {
    price: filesOf('price.js', build('price', MINIFIED)),
    area: filesOf('area.js', build('area', PLAIN)),
    basket: filesOf('basket.js', build('basket', MINIFIED)),
    user: filesOf('user.js', build('user', { target: 'ES5', minifies: true })),
    seats: { ...filesOf('seats.js', seats), 'crash.txt': runToCrash(seats.code, URL_OF_SEATS) },
    chain: chain(),
    joined: indexMap(),
    releases: {
      ...filesOf('1.0/seats.js', await release('seats')),
      ...filesOf('1.1/seats.js', patched),
      ...filesOf('2.0/seats.js', await release('seats-next')),
      'crash.txt': runToCrash(patched.code, URL_OF_SEATS),
    },
  };
}
