import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build as bundle, type OutputOptions, type Plugin } from 'rolldown';
import { build as buildPage } from 'vite';
import { writeDeclarations } from './declarations';
import { LAST_OUTPUT } from './is-built';
import { recordBundledPackages, writeLicences } from './licences';

const MIN_PARSED_JSON_LENGTH = 20_000;

/** V8 builds a large table sooner from JSON text than from an object literal. */
const parseLargeJson: Plugin = {
  name: 'parse-large-json',
  load: {
    filter: { id: /\.json$/ },
    handler(path) {
      const json = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      if (json.length < MIN_PARSED_JSON_LENGTH || path.includes('node_modules')) return null;
      return { code: `export default JSON.parse(${JSON.stringify(json)})`, moduleType: 'js' };
    },
  },
};

function bundleForNode(input: Record<string, string>, output: OutputOptions): Promise<unknown> {
  return bundle({
    input,
    platform: 'node',
    // The parser is a native module, so it stays a real dependency. All else is bundled.
    external: ['electron', /^oxc-parser/],
    plugins: [recordBundledPackages, parseLargeJson],
    checks: { bundlerTimings: false },
    output: { dir: 'dist/main', ...output },
  });
}

/** Electron's processes start sooner from minified CommonJS than from ES modules. */
function bundleForDesktop(name: string, entry: string): Promise<unknown> {
  return bundleForNode(
    { [name]: entry },
    {
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: `${name}-[name].cjs`,
      minify: { mangle: false },
    },
  );
}

/** The cache only speeds up the command line's start, so a failure here does not fail the build. */
function writeCodeCache(): void {
  const command = 'symbolicate assets/sample/crash.txt --artifacts assets/sample/dist --json';
  const script = [...process.execArgv, 'scripts/write-code-cache.ts'];
  spawnSync(process.execPath, [...script, ...command.split(' ')], { stdio: 'ignore' });
}

rmSync(LAST_OUTPUT, { force: true });
rmSync('dist/main', { recursive: true, force: true });
await Promise.all([
  // The command line starts about 20% faster as minified CommonJS than as an ES module.
  bundleForNode(
    { commands: 'main/cli/index.ts' },
    {
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'cli-[name].cjs',
      minify: { mangle: false },
    },
  ).then(writeCodeCache),
  bundleForNode({ cli: 'main/cli/start.ts' }, { format: 'cjs', entryFileNames: '[name].cjs' }),
  bundleForNode(
    { 'filter-worker': 'main/cli/filter-worker.ts' },
    { format: 'cjs', entryFileNames: '[name].cjs' },
  ),
  bundleForDesktop('desktop', 'main/desktop/index.ts'),
  bundleForDesktop('desktop-engine', 'main/desktop/engine-process.ts'),
  bundleForDesktop('desktop-tool', 'main/desktop/tool-process.ts'),
  bundleForNode(
    { 'parser-relay': 'main/engine/isolation/parser-relay.ts' },
    { format: 'cjs', entryFileNames: '[name].cjs' },
  ),
  bundleForNode(
    { 'parser-process': 'main/engine/isolation/parser-process.ts' },
    { format: 'cjs', entryFileNames: '[name].cjs' },
  ),
  // One CommonJS file serves both `import` and `require`, so there is only one `MapscopeError`
  // class.
  bundleForNode(
    { library: 'main/library/index.ts' },
    { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'library-[name].cjs' },
  ).then(() => writeDeclarations('dist/main/library.d.cts')),
  // A sandboxed preload script cannot be an ES module.
  bundleForNode(
    { preload: 'main/desktop/preload.ts' },
    { format: 'cjs', entryFileNames: '[name].cjs' },
  ),
  buildPage({
    configFile: 'renderer/vite.config.ts',
    plugins: [recordBundledPackages],
    worker: { plugins: () => [recordBundledPackages] },
  }),
]);
writeLicences(LAST_OUTPUT);
