import { WEBPACK_PREFIX } from '../base/text/paths';

/** The kinds of source that a bundler generates itself. They have no file on disk. */
export type GeneratedKind = 'entry' | 'external' | 'runtime';

/** Patterns for the name after `webpack://shop/`. Real files start with `./` or `../` there. */
const IN_WEBPACK: ReadonlyArray<[GeneratedKind, RegExp]> = [
  // A loader's output with no file behind it has an empty name, or only a hash: `?9add`.
  ['entry', /^(?:\?[\da-f]*)?$/],
  // `multi ./a.js ./b.js`, and the entry of a Module Federation container.
  ['entry', /^(?:multi |container entry|webpack\/container\/entry\/)/],
  // `./locales/ lazy ^\.\/.*$ namespace object`, for an import of a computed path.
  ['entry', /[ |](?:sync|lazy|lazy-once|eager|weak)[ |](?:nonrecursive[ |])?\/?[\^\\]/],
  // `external commonjs2 "path"`, `external {"root":"React"}`, `ignored|/app/node_modules/x|fs`.
  ['external', /^(?:external (?:[\w-]+ )?["{[]|ignored\|)/],
  // `webpack/startup`, `webpack/universalModuleDefinition`, `(webpack)/buildin/global.js`.
  ['runtime', /^(?:webpack\/(?:(?:before-|after-)?startup|universalModule\w+)$|\(webpack\)\/)/],
];

/** Patterns for the whole source name, from any bundler. */
const ANYWHERE: ReadonlyArray<[GeneratedKind, RegExp]> = [
  // `webpack/bootstrap`, `webpack/runtime/…`, and Rollup's virtual modules, which start with NUL.
  ['runtime', /(?:^|[/\\])(?:webpack\/(?:bootstrap|runtime\/)|\0)/],
  // `turbopack:///[turbopack]/…`, and Metro's `__prelude__`.
  ['runtime', /^turbopack:\/+\[turbopack\]\/|^__prelude__$/],
  // `turbopack:///[externals]/…`, and Vite's stand-in for a Node module.
  ['external', /^turbopack:\/+\[externals\]\/|(?:^|\/)__vite-browser-external\b/],
  // Next.js writes `cart.tsx/__nextjs-internal-proxy.mjs` for each client component on the server.
  ['entry', /\/(?:__nextjs-internal-proxy\.|\.next-internal\/)/],
  ['entry', /\.svelte-kit\/generated\//],
  // SvelteKit's maps may refer to that folder by a relative path: `../../../generated/root.js`.
  ['entry', /(?:\.\.\/){2}generated\/(?:client-optimized\/|root\.(?:svelte|js)$)/],
  ['entry', /(?:\.\.\/){2}generated\/(?:server\/internal|shared\/error-template)\.js$/],
];

export function generatedKindOf(reference: string): GeneratedKind | null {
  const find = (kinds: typeof ANYWHERE, name: string): GeneratedKind | null =>
    kinds.find(([, pattern]) => pattern.test(name))?.[0] ?? null;
  const name = reference.replace(WEBPACK_PREFIX, '');
  return (name === reference ? null : find(IN_WEBPACK, name)) ?? find(ANYWHERE, reference);
}
