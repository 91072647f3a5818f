import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { ENGINES, hermesDriver, jobFor, returningExports } from './crashing/engines';
import { CACHE, cached, releaseOfProgram, unpack } from './crashing/packages';
import { compileToBytecode, GLOBAL, TOOL_CHAINS } from './crashing/tool-chains';
import { type DataSplit, LIBRARIES, type Library } from './libraries';

// Builds and crashes every release once, and caches the results in .cache/accuracy.

const TRACES_PER_RELEASE = 80;
const SERVED = 'https://example.com/assets/app';
/**
 * The bundle in a frame: `http://…/app.js`, `/…/app.js`, or the file after Hermes's `address at`.
 */
const BUNDLE_PATH = /(?:http:|\/)[^\s(@]*\/app\.js|(?<=address at )\S*?\.js/g;

export interface Crash {
  engine: string;
  /** Identifies the call that crashed. It is the same in every engine. */
  call: string;
  text: string;
}

export interface Release {
  /** Holds the bundle and its map, and nothing else. */
  folder: string;
  crashes: Crash[];
}

/** Neighbouring releases of one library, all made by one tool chain. */
export interface ReleaseSeries {
  name: string;
  part: DataSplit;
  releases: Release[];
}

function enginesFor(toolChain: string) {
  if (toolChain === 'hermes') return ['hermes'];
  if (toolChain === 'bytecode') return ['hermes bytecode'];
  if (toolChain === 'assemblyscript') return ['webassembly'];
  return Object.keys(ENGINES).filter((name) => !/^hermes|^webassembly/.test(name));
}

async function build(library: Library, version: string, toolChain: string, folder: string) {
  const fetch = library.isOwn ? releaseOfProgram : unpack;
  const entry = `${await fetch(library.name, version)}/${library.file}`;
  if (toolChain !== 'published')
    return TOOL_CHAINS[toolChain === 'bytecode' ? 'hermes' : toolChain](entry, folder);
  copyFileSync(entry, `${folder}/app.js`);
  copyFileSync(`${entry}.map`, `${folder}/app.js.map`);
}

function wasmExports(path: string) {
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(path)));
  return exported.filter(({ kind }) => kind === 'function').map(({ name }) => name);
}

async function prepare(library: Library, version: string, toolChain: string) {
  const global = library.global ?? GLOBAL;
  const home = `${CACHE}/releases/${library.name}/${toolChain}/${version}`;
  const isWasm = toolChain === 'assemblyscript';
  const folder = await cached(`${home}/dist`, async (partial) => {
    await build(library, version, toolChain, partial);
    const names = isWasm
      ? wasmExports(`${partial}/app.wasm`)
      : returningExports(`${partial}/app.js`, global);
    writeFileSync(`${home}/exports.json`, JSON.stringify(names));
    if (toolChain === 'bytecode')
      await compileToBytecode(partial, await hermesDriver(jobFor('', global, names)));
  });
  const names = JSON.parse(readFileSync(`${home}/exports.json`, 'utf8'));
  return {
    home,
    folder,
    toolChain,
    job: jobFor(`${folder}/app.${isWasm ? 'wasm' : 'js'}`, global, names),
  };
}

/** A crash as an app would report it: the message, then the library's frames, under a URL. */
function toText({ head, stack }: { head: string; stack: string }) {
  const isV8Style = stack.includes('\n    at ');
  const lines = stack.split('\n').filter((line) => !isV8Style || line.startsWith('    at '));
  const end = lines.findIndex((line) => /callLibrary|run\.cjs|worker\.js/.test(line));
  const frames = lines.slice(0, end === -1 ? undefined : end).join('\n');
  const served = frames
    .replace(BUNDLE_PATH, `${SERVED}.js`)
    .replace(/wasm:\/\/wasm\/[^:]*/g, `${SERVED}.wasm`)
    .trimEnd();
  return served.includes(SERVED) ? `${head}\n${served}` : null;
}

/** Different stacks, spread evenly over the exports. */
function sample(engine: string, printed: string): Crash[] {
  const byFrames = new Map<string, Crash>();
  for (const thrown of JSON.parse(printed)) {
    const text = toText(thrown);
    const frames = text?.slice(thrown.head.length);
    if (text && !byFrames.has(frames)) byFrames.set(frames, { engine, call: thrown.call, text });
  }
  const all = [...byFrames.values()];
  const count = Math.min(all.length, TRACES_PER_RELEASE);
  return Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]);
}

export async function loadReleaseSeries(): Promise<ReleaseSeries[]> {
  const allSeries = [];
  for (const library of LIBRARIES) {
    const toolChains = library.toolChains ?? ['published'];
    for (const toolChain of [
      ...toolChains,
      ...(toolChains.includes('hermes') ? ['bytecode'] : []),
    ]) {
      const builds = [];
      for (const version of library.versions)
        builds.push(await prepare(library, version, toolChain));
      allSeries.push({ name: `${library.name} (${toolChain})`, part: library.part, builds });
    }
  }

  for (const [engine, run] of Object.entries(ENGINES)) {
    const waiting = allSeries
      .flatMap(({ builds }) => builds)
      .filter(({ toolChain }) => enginesFor(toolChain).includes(engine))
      .filter(({ home }) => !existsSync(`${home}/${engine}.json`));
    if (waiting.length === 0) continue;
    console.error(`Crashing ${waiting.length} builds in ${engine}…`);
    const results = await run(waiting.map(({ job }) => job));
    for (const [index, { home }] of waiting.entries())
      writeFileSync(`${home}/${engine}.json`, JSON.stringify(sample(engine, results[index])));
  }

  return allSeries.map(({ name, part, builds }) => ({
    name,
    part,
    releases: builds.map(({ home, folder, toolChain }) => ({
      folder,
      crashes: enginesFor(toolChain).flatMap((engine) =>
        JSON.parse(readFileSync(`${home}/${engine}.json`, 'utf8')),
      ),
    })),
  }));
}
