import { cpSync, linkSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { describe, expect, test } from 'vitest';
import { CHROMIUM_ARGUMENTS, findChromium } from '../../scripts/runtime/chromium';
import { mapscope } from '../support/command';
import { writeFiles } from '../support/folders';
import { buildProfiled, profiledProject, readJson, recordWithNode } from '../support/profiles';
import { editFile, PIPELINES } from './pipelines';

const SOURCE = /src\/\w+\.js$/;

function profile(file: string, ...args: string[]) {
  const { status, stderr, json } = mapscope(['profile', file, '--json', ...args]);
  expect([status, stderr]).toEqual([0, '']);
  return json()[0];
}

/** `total src/basket.js 11:11` for each function of the program, other than top levels and fields. */
function functionsIn(frames) {
  const described = frames
    .filter(({ url = '', lineNumber }) => SOURCE.test(url) && lineNumber > 0)
    .filter(({ functionName }) => !functionName.startsWith('<'))
    .map(({ functionName, url, lineNumber, columnNumber }) => {
      const name = functionName.split(/[. ]/).at(-1);
      return `${name} ${SOURCE.exec(url)[0]} ${lineNumber}:${columnNumber}`;
    });
  return [...new Set(described)].sort();
}

const framesOf = ({ nodes }) => nodes.map(({ callFrame }) => callFrame);
const labelsOf = ({ functions }) => functions.map(({ label }) => label);
const namedIn = ({ functions }) => functions.filter(({ path }) => SOURCE.test(path));

function recordUnbuilt() {
  return functionsIn(framesOf(readJson(recordWithNode(`${profiledProject()}/src/main.js`))));
}

const UNBUILT = recordUnbuilt();

test('the unbuilt program has every kind of function in its profile', () => {
  expect(UNBUILT.map((each) => each.split(' ')[0])).toEqual(
    expect.arrayContaining(['', '#round', 'Basket', 'Voucher', 'onChange', 'pages', 'total']),
  );
});

const BUILDS = {
  esbuild: PIPELINES.esbuild,
  'esbuild, not minified': PIPELINES['esbuild, not minified, with an inline map'],
  'esbuild then terser, chained': PIPELINES['esbuild then terser, chained on disk'],
  'rollup with terser': PIPELINES['rollup with terser'],
  vite: PIPELINES.vite,
};

test.each(Object.keys(BUILDS))(
  '%s: the output has the functions of the unbuilt program',
  async (name) => {
    const root = profiledProject();
    await BUILDS[name](root);
    const recorded = recordWithNode(`${root}/dist/app.js`);
    const result = profile(recorded, '-a', `${root}/dist`, '-o', `${root}/out.cpuprofile`);
    const [before, after] = [readJson(recorded), readJson(`${root}/out.cpuprofile`)];

    // A function that returns at once, such as `makeAdder`, is sampled only by chance.
    const isSlow = (each: string) => !/^(?:makeAdder|hoard) /.test(each);
    expect(functionsIn(framesOf(after)).filter(isSlow)).toEqual(UNBUILT.filter(isSlow));
    expect(result.builds).toMatchObject([{ chosen: 'app.js', confidence: 'confirmed' }]);
    expect(namedIn(result)[0]).toMatchObject({ function: 'spin', path: 'src/work.js', line: 2 });
    expect(labelsOf(result)).toEqual(
      expect.arrayContaining([
        'Basket › field initializer',
        'Basket › static initializer',
        'makeAdder › returned function',
        'runAll › forEach callback',
      ]),
    );
    const withoutFrames = ({ nodes, ...rest }) => [
      rest,
      nodes.map(({ callFrame, ...node }) => node),
    ];
    expect(withoutFrames(after)).toEqual(withoutFrames(before));
  },
);

test('a down-levelled async function has one row, and the helpers get no name', () => {
  const root = profiledProject();
  const bundle = buildProfiled(root, `${root}/dist/app.js`, { target: 'es2015' });
  const result = profile(recordWithNode(bundle), '-a', bundle);
  const named = namedIn(result);
  const loadPrices = named.filter((each) => each.function === 'loadPrices');
  const total = (name: string) => named.find((each) => each.function === name).totalMs;
  expect(loadPrices).toHaveLength(1);
  expect(total('loadPrices')).toBeGreaterThan(total('spin') / 100);
  const lines = UNBUILT.map((each) => each.replace(/^\S* /, '').replace(/:\d+$/, ''));
  const strays = named.filter(({ path, line }) => !lines.includes(`${path} ${line - 1}`));
  expect(strays.filter((each) => !/^(?:makeAdder|hoard)$/.test(each.function))).toEqual([]);
});

test('a heap profile is listed in bytes, and written back nested', () => {
  const root = profiledProject();
  const bundle = buildProfiled(root, `${root}/dist/app.js`);
  const result = profile(recordWithNode(bundle, 'heap'), '-a', bundle, '-o', `${root}/out`);
  expect(result.functions[0]).toMatchObject({ function: 'hoard', path: 'src/work.js' });
  expect(result.functions[0].selfBytes).toBeGreaterThan(2_000_000);
  const all = (node) => [node.callFrame, ...node.children.flatMap(all)];
  const frames = all(readJson(`${root}/out`).head);
  expect(functionsIn(frames)).toContain('hoard src/work.js 38:21');

  // With the bundle's ID, DevTools maps a position twice.
  const { scriptId } = frames.find(({ functionName }) => functionName === 'hoard');
  const urls = frames.filter((each) => each.scriptId === scriptId).map(({ url }) => url);
  expect(scriptId).toMatch(/^\d{10}$/);
  expect(new Set(urls)).toEqual(new Set(['src/work.js']));
});

describe('with several releases', () => {
  const root = profiledProject();
  const release = (name: string, file?: string, from?: string, to?: string) => {
    if (file) editFile(`${root}/src/${file}`, (text) => text.replace(from, to));
    return buildProfiled(root, `${root}/dist/${name}/app.js`);
  };
  const older = release('1.0');
  // This edit moves only the last few functions of the bundle.
  const profiled = release('1.1', 'basket.js', 'this.#round() +', 'this.#round() + 1234 +');
  // This one changes only the map.
  const renamed = release('1.2', 'basket.js', 'class Voucher', 'class Voucher\n');
  editFile(`${root}/dist/1.2/app.js.map`, (map) => map.replace('class Voucher', 'class Coupons'));
  const recorded = `${root}/app.cpuprofile`;
  const served = readFileSync(recordWithNode(profiled), 'utf8');
  writeFileSync(recorded, served.replaceAll(`file://${profiled}`, 'https://shop.example/app.js'));
  const opened = (...bundles: string[]) => bundles.flatMap((bundle) => ['-a', bundle]);

  test('the function starts choose the release', () => {
    const [build] = profile(recorded, ...opened(older, profiled)).builds;
    expect(build).toMatchObject({ release: '1.1', confidence: 'confirmed', used: true });
    expect(build.candidates[1].fitting).toBeLessThan(build.candidates[1].functions);
  });

  test('another release gives no names, unless it is forced, and then only approximate ones', () => {
    const result = profile(recorded, '-a', older, '-o', `${root}/out.cpuprofile`);
    expect(result.builds).toMatchObject([
      { confidence: 'doubted', reasons: [{ code: 'poor-fit' }] },
    ]);
    expect(namedIn(result)).toEqual([]);
    expect(readFileSync(`${root}/out.cpuprofile`, 'utf8')).toBe(readFileSync(recorded, 'utf8'));
    const forced = namedIn(profile(recorded, '--build', older));
    expect(new Set(forced.map(({ match }) => match))).toEqual(new Set(['approximate']));
  });

  test('releases that fit equally well and name a function differently give no names', () => {
    const result = profile(recorded, ...opened(profiled, renamed));
    expect(result.builds[0].reasons).toMatchObject([{ code: 'build-tie' }]);
    expect(namedIn(result)).toEqual([]);
    expect(labelsOf(profile(recorded, ...opened(renamed), '--build', profiled))).toContain(
      'Voucher',
    );
  });

  test('a map alone names its own release without confirming it, and no other', () => {
    const mapOf = (bundle: string, folder: string) => {
      cpSync(`${bundle}.map`, `${root}/${folder}/app.js.map`);
      return `${root}/${folder}`;
    };
    const own = profile(recorded, '-a', mapOf(profiled, 'own'));
    expect(own.builds[0].confidence).toBe('unconfirmed');
    expect(labelsOf(own)).toEqual(expect.arrayContaining(['spin', 'Basket.#round', 'Voucher']));
    const other = profile(recorded, '-a', mapOf(older, 'other'));
    expect(namedIn(other).filter(({ match }) => match !== 'approximate')).toEqual([]);
  });

  test('a map with no sources gives the names that its mappings have', () => {
    cpSync(`${root}/dist/1.1`, `${root}/a/b/c`, { recursive: true });
    const map = { ...readJson(`${profiled}.map`), sourcesContent: undefined };
    writeFiles(root, { 'a/b/c/app.js.map': map });
    expect(labelsOf(profile(recorded, '-a', `${root}/a/b/c`))).toEqual(
      expect.arrayContaining(['spin', 'fibonacci', 'checkOut']),
    );
  });

  test('neither the profile nor a file of the build is overwritten', () => {
    linkSync(recorded, `${root}/link.cpuprofile`);
    for (const output of [recorded, `${root}/link.cpuprofile`, profiled, `${profiled}.map`]) {
      const before = readFileSync(output, 'utf8');
      const { status, stderr } = mapscope([
        'profile',
        recorded,
        '-a',
        `${root}/dist`,
        '-o',
        output,
      ]);
      expect([status, stderr]).toEqual([1, expect.stringContaining('is an input')]);
      expect(readFileSync(output, 'utf8')).toBe(before);
    }
  });
});

/** Traces a page that runs a bundle on its own thread and in a worker. */
async function traceWithChromium(bundle: string) {
  const executablePath = findChromium();
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_ARGUMENTS });
  try {
    const page = await browser.newPage();
    await page
      .context()
      .route('**/*', (route) =>
        route.request().url().endsWith('.js')
          ? route.fulfill({ path: bundle })
          : route.fulfill({ contentType: 'text/html', body: '<script src="app.js"></script>' }),
      );
    const categories = ['v8.cpu_profiler', 'devtools.timeline', 'devtools.timeline.stack'].map(
      (name) => `disabled-by-default-${name}`,
    );
    await browser.startTracing(page, { categories: [...categories, 'devtools.timeline', 'v8'] });
    await page.goto('http://localhost/');
    await page.waitForFunction('globalThis.isDone');
    const [worker] = await Promise.all([
      page.waitForEvent('worker'),
      page.evaluate('void (globalThis.worker = new Worker("app.js"))'),
    ]);
    await expect.poll(() => worker.evaluate('globalThis.isDone'), { timeout: 60_000 }).toBe(true);
    return (await browser.stopTracing()).toString();
  } finally {
    await browser.close();
  }
}

test("Chromium's trace is rewritten in every thread, as an object or a gzipped array", async () => {
  const root = profiledProject();
  const bundle = buildProfiled(root, `${root}/dist/app.js`);
  const text = await traceWithChromium(bundle);
  const { traceEvents } = JSON.parse(text);
  writeFiles(root, { 'trace.json': text, 'array.json.gz': gzipSync(JSON.stringify(traceEvents)) });
  const result = profile(`${root}/trace.json`, '-a', bundle, '-o', `${root}/out.json`);
  expect(result.threads).toBeGreaterThan(1);
  expect(result.builds.filter(({ used }) => used)).toMatchObject([
    { file: 'http://localhost/app.js', confidence: 'confirmed' },
  ]);
  expect(namedIn(result)[0].function).toBe('spin');
  expect(labelsOf(result)).toContain('Basket › field initializer');

  const after = readJson(`${root}/out.json`).traceEvents;
  const nodes = after.flatMap(({ args }) => args?.data?.cpuProfile?.nodes ?? []);
  const isSlow = (each: string) => !/^(?:makeAdder|hoard) /.test(each);
  expect(functionsIn(framesOf({ nodes })).filter(isSlow)).toEqual(UNBUILT.filter(isSlow));
  const dataOf = (event: string) =>
    after.filter(({ name }) => name === event).map(({ args }) => args.data);
  expect(dataOf('FunctionCall')).toContainEqual(
    expect.objectContaining({ functionName: 'runAll', url: 'src/main.js', lineNumber: 4 }),
  );
  expect(dataOf('TimerInstall').flatMap(({ stackTrace }) => stackTrace ?? [])).toContainEqual(
    expect.objectContaining({ functionName: '', url: 'src/main.js', lineNumber: 23 }),
  );
  const withoutFrames = (json: string) =>
    json.replace(
      /"(?:functionName|url)":"[^"]*"|"(?:lineNumber|columnNumber|scriptId)":"?\d+/g,
      '',
    );
  expect(withoutFrames(readFileSync(`${root}/out.json`, 'utf8')) === withoutFrames(text)).toBe(
    true,
  );

  const packed = profile(`${root}/array.json.gz`, '-a', bundle, '-o', `${root}/out.json.gz`);
  expect(packed.functions).toEqual(result.functions);
  expect(JSON.parse(gunzipSync(readFileSync(`${root}/out.json.gz`)).toString())).toEqual(after);
});
