import { rmSync } from 'node:fs';
import { build as bundle, type OutputOptions } from 'rolldown';
import { build as buildPage } from 'vite';

function bundleForNode(input: Record<string, string>, output: OutputOptions): Promise<unknown> {
  return bundle({
    input,
    platform: 'node',
    // The parser is a native module, so it stays a real dependency. All else is bundled.
    external: ['electron', /^oxc-parser/],
    output: { dir: 'dist/main', ...output },
  });
}

rmSync('dist/main', { recursive: true, force: true });
await Promise.all([
  bundleForNode({ cli: 'main/cli/index.ts' }, { chunkFileNames: 'cli-[name].js' }),
  bundleForNode({ desktop: 'main/desktop/index.ts' }, {}),
  bundleForNode({ 'engine-process': 'main/desktop/engine-process.ts' }, {}),
  // A sandboxed preload script cannot be an ES module.
  bundleForNode(
    { preload: 'main/desktop/preload.ts' },
    { format: 'cjs', entryFileNames: '[name].cjs' },
  ),
  process.argv.includes('--no-renderer')
    ? null
    : buildPage({ configFile: 'renderer/vite.config.ts' }),
]);
