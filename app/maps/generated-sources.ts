import { WEBPACK_PREFIX } from '../base/text/paths';

/** What a bundler adds to the code that it was given. No file holds it. */
export type GeneratedKind = 'entry' | 'external' | 'runtime';

/** Names after `webpack://shop/`. Those of files start with `./` or `../`. */
const IN_WEBPACK: ReadonlyArray<[GeneratedKind, RegExp]> = [
  // A loader's output with no file behind it has an empty name, or only a hash: `?9add`.
  ['entry', /^(?:\?[\da-f]*)?$/],
  ['entry', /^(?:multi |container entry|webpack\/container\/entry\/)/],
  // `./locales/ lazy ^\.\/.*$ namespace object`, for an import of a computed path.
  ['entry', /[ |](?:sync|lazy|lazy-once|eager|weak)[ |](?:nonrecursive[ |])?\/?[\^\\]/],
  // `external commonjs2 "path"`, `external {"root":"React"}`, `ignored|/app/node_modules/x|fs`.
  ['external', /^(?:external (?:[\w-]+ )?["{[]|ignored\|)/],
  ['runtime', /^(?:webpack\/(?:(?:before-|after-)?startup|universalModule\w+)$|\(webpack\)\/)/],
];

const ANYWHERE: ReadonlyArray<[GeneratedKind, RegExp]> = [
  // Rollup's plugins start the names of their modules with a NUL.
  ['runtime', /(?:^|[/\\])(?:webpack\/(?:bootstrap|runtime\/)|\0)/],
  ['runtime', /^turbopack:\/+\[turbopack\]\/|^__prelude__$/],
  ['external', /^turbopack:\/+\[externals\]\/|(?:^|\/)__vite-browser-external\b/],
  // Next.js writes `cart.tsx/__nextjs-internal-proxy.mjs` for each client component on the server.
  ['entry', /\/(?:__nextjs-internal-proxy\.|\.next-internal\/)/],
  ['entry', /\.svelte-kit\/generated\//],
  // SvelteKit's maps name that folder from inside `.svelte-kit`: `../../../generated/root.js`.
  ['entry', /(?:\.\.\/){2}generated\/(?:client-optimized\/|root\.(?:svelte|js)$)/],
  ['entry', /(?:\.\.\/){2}generated\/(?:server\/internal|shared\/error-template)\.js$/],
];

export function generatedKindOf(reference: string): GeneratedKind | null {
  const find = (kinds: typeof ANYWHERE, name: string): GeneratedKind | null =>
    kinds.find(([, pattern]) => pattern.test(name))?.[0] ?? null;
  const name = reference.replace(WEBPACK_PREFIX, '');
  return (name === reference ? null : find(IN_WEBPACK, name)) ?? find(ANYWHERE, reference);
}
