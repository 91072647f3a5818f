import { describe, expect, test } from 'vitest';
import { engineWith } from '../../support/engine';
import { mapOf } from '../../support/maps';

/** A frame in the first of a map's sources. */
async function frameIn(sources: string[], files: object = {}) {
  const map = mapOf([[[0, 0, 0, 0]]], { sources });
  return (await engineWith({ 'app.js.map': map, ...files })).frameAt('app.js:1:1');
}

describe('what a bundler generates', () => {
  test.each([
    'webpack://shop/?9add',
    'webpack://@team/shop/external commonjs2 "path"',
    'webpack://shop/ignored|/app/node_modules/x|fs',
    'webpack://shop/./locales/ lazy ^\\.\\/.*$ namespace object',
    'webpack://shop/webpack/startup',
    'turbopack:///[turbopack]/browser/runtime/base/runtime-base.ts',
    'turbopack:///[project]/src/cart.tsx/__nextjs-internal-proxy.mjs',
    '../../.svelte-kit/generated/client-optimized/app.js',
    '../../../generated/server/internal.js',
    '__prelude__',
  ])('%s is library code', async (source) => {
    expect((await frameIn([source])).library).toBe(true);
  });

  test.each([
    'webpack://shop/./src/external "links".js',
    'webpack://shop/./src/lazy/index.js',
    'turbopack:///[project]/src/runtime.ts',
    '../src/generated/client.ts',
    'multi step.js',
  ])("%s is the user's", async (source) => {
    expect((await frameIn([source])).library).toBe(false);
  });
});

describe('in a Next.js build by webpack', () => {
  const inNext = (...names: string[]) => frameIn(names.map((name) => `webpack://_N_E/${name}`));

  test.each([
    '../../src/client/link.tsx',
    '../../../src/client/components/app-router.tsx',
    '../../../../src/client/components/a-later-folder/cache.ts',
  ])("%s is Next's", async (name) => {
    expect(await inNext(name, './src/cart.tsx')).toMatchObject({
      library: true,
      original: { path: `node_modules/next/${name.replaceAll('../', '')}` },
    });
  });

  test.each([
    './src/client/link.tsx',
    './src/client/components/app-router.tsx',
    '../../src/client/cart.tsx',
    '../../src/shared/lib/prices.ts',
    '../../packages/ui/src/button.tsx',
  ])("%s is the user's", async (name) => {
    expect((await inNext(name, './src/cart.tsx')).library).toBe(false);
  });

  test("a src folder that is reached through different numbers of ../ is a package's", async () => {
    const first = '../../../src/internal/Observable.ts';
    expect((await inNext(first, '../../../../src/internal/util/pipe.ts')).library).toBe(true);
    expect((await inNext(first, '../../../src/internal/util/pipe.ts')).library).toBe(false);
  });

  test.each([
    [null, true],
    ['export {};', false],
  ])(
    'an index beside such a folder, with the text %j, is library code: %s',
    async (text, library) => {
      const sources = [
        '../../src/index.ts',
        '../../../src/internal/Observable.ts',
        '../../../../src/internal/util/pipe.ts',
        './src/cart.tsx',
      ].map((name) => `webpack://_N_E/${name}`);
      const map = mapOf([[[0, 0, 0, 0]]], {
        sources,
        sourcesContent: [text, null, null, 'pay();'],
      });
      expect((await engineWith({ 'app.js.map': map })).frameAt('app.js:1:1').library).toBe(library);
    },
  );
});

test("in another webpack build, a path like Next's is the user's", async () => {
  expect((await frameIn(['webpack://shop/../../src/client/link.tsx'])).library).toBe(false);
});

describe('a source that a chain leads to', () => {
  const through = (path: string) =>
    frameIn([path], {
      [path]: 'run()\n//# sourceMappingURL=index.js.map',
      [`${path}.map`]: mapOf([[[0, 0, 0, 0]]], { sources: ['../src/run.ts'] }),
    });

  test.each([
    ['node_modules/dash/dist/index.js', true],
    ['node_modules/.cache/nuxt/index.js', false],
    ['steps/index.js', false],
  ])('through %s is library code: %s', async (path, library) => {
    expect(await through(path)).toMatchObject({ library, original: { path: 'src/run.ts' } });
  });
});
