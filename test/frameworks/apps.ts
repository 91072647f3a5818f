import type { App, Crash, OwnFrame } from './harness/app';
import { inProgram, onServer } from './harness/crash';
import { inPackages } from './harness/paths';
import type { Command } from './harness/run';

const HERMES_FOLDERS: Record<string, string> = { darwin: 'osx-bin', win32: 'win64-bin' };

function node(script: string, ...args: string[]): Command {
  return [process.execPath, inPackages(script), ...args];
}

function hermes(program: string, ...args: string[]): Command {
  const folder = HERMES_FOLDERS[process.platform] ?? 'linux64-bin';
  return [inPackages(`hermes-engine-cli/${folder}/${program}`), ...args];
}

function vite(...args: string[]): Command {
  return node('vite/bin/vite.js', ...args);
}

function serveFolder(folder: string) {
  return (host: string, port: string) =>
    vite('preview', '--outDir', folder, '--host', host, '--port', port, '--strictPort');
}

function at(label: string, file: string, code: string): OwnFrame {
  return { label, file: `src/${file}`, code };
}

function from(artifacts: string, crashes: Omit<Crash, 'artifacts'>[]): Crash[] {
  return crashes.map((crash) => ({ ...crash, artifacts }));
}

const TEMPLATE = '(template)';
const TOTAL = [
  at('Basket.lineTotal', 'pricing.ts', 'line.price.cents'),
  at('Basket.total', 'pricing.ts', 'this.lineTotal(line)'),
];
const RESERVE = at('Basket.reserve', 'pricing.ts', 'throw new RangeError');

const NEXT_FAULTS = {
  // Some mappings of a module lie past its end, in the section of the next or past the line.
  turbopack: [/: overlapping-sections: /, /: past-bundle-end: /],
  // RxJS's maps hold no text, and Next leaves their paths unresolved.
  webpack: [/: source-missing: .* of src\/internal\//],
};

function next(bundler: 'turbopack' | 'webpack'): App {
  const cart = 'client/components/cart.tsx';
  const route = 'app/api/order/route.ts';
  return {
    name: `next-${bundler}`,
    sources: 'next',
    build: [node('next/dist/bin/next', 'build', `--${bundler}`)],
    crash: onServer((host, port) => node('next/dist/bin/next', 'start', '-H', host, '-p', port)),
    trueFaults: NEXT_FAULTS[bundler],
    crashes: [
      ...from('.next/static', [
        { name: 'handler', frames: [...TOTAL, at('checkOut', cart, 'document.title')] },
        { name: 'render', frames: [...TOTAL, at('Summary', cart, 'const cents')] },
        { name: 'async', frames: [RESERVE] },
        { name: 'package', isInLibrary: true, frames: [at('watchStock', cart, '.subscribe()')] },
        { name: 'library', isInLibrary: true, frames: [at('leave', cart, 'router.prefetch')] },
      ]),
      ...from('.next/server', [
        {
          name: 'server-route',
          path: '/api/order',
          frames: [
            ...TOTAL,
            at('orders.place', 'server/orders.ts', 'const cents'),
            at('GET', route, 'orders.place()'),
          ],
        },
        {
          name: 'server-library',
          path: '/api/order?confirm',
          isInLibrary: true,
          frames: [
            at('orders.confirm', 'server/orders.ts', 'NextResponse.redirect'),
            at('GET', route, 'orders.confirm()'),
          ],
        },
        {
          name: 'server-component',
          path: '/receipt',
          frames: [...TOTAL, at('Receipt', 'app/receipt/page.tsx', 'const cents')],
        },
      ]),
    ],
  };
}

const BUNDLE = 'dist/index.android.bundle';
const SEND = [
  { label: 'send', file: 'index.js', code: 'DeviceEventEmitter.emit' },
  { label: 'onReady › setTimeout callback', file: 'index.js', code: 'setTimeout' },
];

/** The steps of React Native's Gradle plugin. */
const reactNative: App = {
  name: 'react-native',
  sources: 'react-native',
  build: [
    [process.execPath, 'bundle.js'],
    hermes(
      'hermesc',
      '-O',
      '-w',
      '-emit-binary',
      '-output-source-map',
      '-out',
      'steps/index.hbc',
      'steps/index.android.bundle',
    ),
    node(
      'react-native/scripts/compose-source-maps.js',
      'steps/index.android.bundle.map',
      'steps/index.hbc.map',
      '-o',
      `${BUNDLE}.map`,
    ),
    [process.execPath, '-e', `fs.renameSync('steps/index.hbc', '${BUNDLE}')`],
  ],
  crash: inProgram(hermes('hermes', '-b', BUNDLE)),
  crashes: from('dist', [
    { name: 'handler', frames: [...TOTAL, at('checkOut', 'cart.tsx', 'console.log'), ...SEND] },
    {
      name: 'library',
      isInLibrary: true,
      frames: [at('openHelp', 'cart.tsx', 'Linking.openURL'), ...SEND],
    },
    { name: 'render', frames: [...TOTAL, at('Summary', 'cart.tsx', 'const cents')] },
    { name: 'async', frames: [RESERVE] },
  ]),
};

const vue: App = {
  name: 'vue',
  sources: 'vue',
  build: [vite('build')],
  crash: onServer(serveFolder('dist')),
  crashes: from('dist', [
    { name: 'handler', frames: [...TOTAL, at('checkOut', 'Cart.vue', 'document.title')] },
    { name: 'template', frames: [at(TEMPLATE, 'Prices.vue', 'line.price.cents')] },
    { name: 'listener', frames: [at(TEMPLATE, 'Cart.vue', 'id="listener"')] },
    { name: 'setup', frames: [...TOTAL, at('setup', 'Summary.vue', 'const cents')] },
    { name: 'library', isInLibrary: true, frames: [at('watchStock', 'Cart.vue', '.subscribe()')] },
  ]),
};

const SVELTE_PRICE = at(TEMPLATE, 'Prices.svelte', 'line.price.cents');

const sveltekit: App = {
  name: 'sveltekit',
  sources: 'sveltekit',
  build: [vite('build')],
  crash: onServer(() => [process.execPath, 'build/index.js']),
  // The Node adapter bundles the server a second time, and does not compose the two maps.
  trueFaults: [/^build\/server\/.*: intermediate-stage: \.svelte-kit\/output\//],
  crashes: [
    ...from('build/client', [
      {
        name: 'handler',
        frames: [...TOTAL, at('checkOut', 'routes/+page.svelte', 'document.title')],
      },
      { name: 'template', frames: [SVELTE_PRICE, at(TEMPLATE, 'routes/+page.svelte', '<Prices')] },
      {
        name: 'library',
        isInLibrary: true,
        frames: [at('mountLate', 'routes/+page.svelte', 'onMount(checkOut)')],
      },
    ]),
    ...from('build', [
      {
        name: 'server-load',
        path: '/receipt',
        frames: [...TOTAL, at('load', 'routes/receipt/+page.server.ts', 'const cents')],
      },
      {
        name: 'server-template',
        path: '/prices',
        frames: [
          SVELTE_PRICE,
          // Svelte maps the function that renders a component to the start of its file.
          at(TEMPLATE, 'Prices.svelte', '<script'),
          at(TEMPLATE, 'routes/prices/+page.svelte', '<Prices'),
        ],
      },
      {
        name: 'server-library',
        path: '/confirm',
        isInLibrary: true,
        frames: [at('GET', 'routes/confirm/+server.ts', 'redirect(200')],
      },
    ]),
  ],
};

const angular: App = {
  name: 'angular',
  sources: 'angular',
  build: [node('@angular/cli/bin/ng.js', 'build')],
  crash: onServer(serveFolder('dist/browser')),
  crashes: from('dist/browser', [
    {
      name: 'handler',
      frames: [
        ...TOTAL,
        at('Cart.checkOut', 'cart.ts', 'this.basket.total()'),
        at(TEMPLATE, 'cart.html', 'checkOut()'),
      ],
    },
    { name: 'template', frames: [at(TEMPLATE, 'cart.html', 'price.cents')] },
    { name: 'inline-template', frames: [at(`Prices › ${TEMPLATE}`, 'prices.ts', 'price.cents')] },
    {
      name: 'library',
      isInLibrary: true,
      frames: [
        at('Cart.showDelivery', 'cart.ts', "formatDate('soon'"),
        at(TEMPLATE, 'cart.html', 'showDelivery()'),
      ],
    },
  ]),
};

/** The reports are the SDK's own events, with their debug IDs. */
function sentry(name: string, mode: string): App {
  return {
    name,
    sources: 'sentry',
    build: [vite('build', '--mode', mode)],
    crash: onServer(serveFolder('dist'), { printsItself: true }),
    crashes: from('dist', [
      { name: 'handler', frames: [...TOTAL, at('checkOut', 'main.ts', 'basket.total()')] },
      {
        name: 'lazy',
        frames: [
          ...TOTAL,
          at('printReceipt', 'receipt.ts', 'const cents'),
          at('showReceipt', 'main.ts', 'printReceipt(basket)'),
        ],
      },
    ]),
  };
}

export const APPS: readonly App[] = [
  vue,
  sentry('sentry', 'production'),
  sentry('sentry-two-ids', 'two-ids'),
  sveltekit,
  next('turbopack'),
  next('webpack'),
  angular,
  reactNative,
];
