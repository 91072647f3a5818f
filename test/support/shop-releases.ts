import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { crash } from './crash';
import { folderWith } from './folders';

type Sources = Record<string, string>;

export const LINE_TOTAL = `export function lineTotal(line) {
  const { product, quantity } = line;
  const cents = product.price.cents * quantity;
  return Math.round(cents);
}
`;
export const SAFE_LINE_TOTAL = LINE_TOTAL.replace(
  'product.price.cents',
  '(product.price?.cents ?? 0)',
);
export const SUBTOTAL = `export function subtotal(lines) {
  const names = lines.map((line) => line.product.name);
  const totals = lines.map((line) => lineTotal(line));
  return totals.reduce((sum, cents) => sum + cents, names.length);
}
`;

/** A small program whose `checkout()` crashes in `lineTotal`. */
export function shop(pricing = LINE_TOTAL + SUBTOTAL, more: Sources = {}): Sources {
  const main = `import { subtotal } from './pricing';
globalThis.checkout = function checkout() {
  return subtotal([{ product: { name: 'tea' }, quantity: 2 }]) + 1;
};
`;
  return { 'main.js': main, 'pricing.js': pricing, ...more };
}

/** Builds sources with esbuild. The banner moves the code, so that a crash fits one release only. */
export function built(name: string, sources: Sources, { file = 'app.js', ...options } = {}) {
  const inSrc = Object.entries(sources).map(([path, text]) => [`src/${path}`, text]);
  const folder = folderWith(Object.fromEntries(inSrc));
  const shift = [...name].reduce((sum, letter) => (sum * 7 + letter.charCodeAt(0)) % 997, 0);
  const [map, code] = buildSync({
    entryPoints: [join(folder, 'src/main.js')],
    outfile: join(folder, 'dist', file),
    banner: { js: '\n'.repeat(shift) },
    bundle: true,
    minify: true,
    sourcemap: true,
    write: false,
    ...options,
  }).outputFiles;
  return { [`${name}/dist/${file}`]: code.text, [`${name}/dist/${file}.map`]: map.text };
}

/** The files of several releases, and the crash of the one named. */
export function releasesOf(releases: Record<string, Sources>, crashed: string) {
  const files = Object.assign(
    {},
    ...Object.entries(releases).map(([name, each]) => built(name, each)),
  );
  const lines = crash(files[`${crashed}/dist/app.js`], 'checkout()').split('\n');
  return {
    files,
    trace: lines.filter((line, at) => at === 0 || line.includes('app.js')).join('\n'),
  };
}
