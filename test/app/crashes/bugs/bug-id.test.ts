import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withBugIds } from '../../../../app/crashes/bugs/bug-id';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { engineOn, engineWith } from '../../../support/engine';
import { LATER_CODE, withAtSigns } from '../../../support/four-bug-program';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../../support/sample';

const SOURCE = `class Declined extends Error {
  constructor(why) { super(why); this.why = why; }
}
function assert(condition, message) {
  if (!condition) throw new Error(message);
}
function positive(amount) {
  assert(amount > 0, 'Not positive');
  return amount;
}
function failure(code) {
  return new Error('Failed with ' + code);
}
function price(item) {
  return item.price.cents;
}
function tax(item) {
  return item.tax.rate;
}
function sell(item) {
  return [positive(item.count), price(item)];
}
function refund(amount) {
  return [positive(amount)];
}
function charge(card) {
  globalThis.charged = card;
  throw new Declined('No funds');
}
function ship(order) {
  if (!order.address) throw failure(1);
  return [order];
}
function pack(order) {
  if (!order.box) throw failure(2);
  return [order];
}
function guarded(work) {
  try { return [work()]; } catch (cause) { throw new Error('Could not save: ' + cause.message, { cause }); }
}
function ping(depth) { return 1 + pong(depth); }
function pong(depth) { return 1 + ping(depth); }
const routes = {};
function get(path, handler) { routes[path] = handler; }
get('/cart', (request) => request.cart.id);
get('/user', (request) => request.user.id);
globalThis.bugs = {
  noPrice: () => [sell({ count: 1 })],
  noPriceElsewhere: () => [{}].map((item) => [price(item)]),
  noTax: () => [tax({})],
  badCount: () => [sell({ count: 0 })],
  badRefund: () => [refund(-1)],
  declined: () => [charge({})],
  noAddress: () => [ship({})],
  noBox: () => [pack({})],
  wrappedPrice: () => [guarded(() => [price({})])],
  wrappedTax: () => [guarded(() => [tax({})])],
  cartRoute: () => [routes['/cart']({})],
  userRoute: () => [routes['/user']({})],
  overflow: () => [ping(0)],
};`;

const ownLines = ({ stack }) =>
  stack
    .split('\n')
    .filter((line, index) => index === 0 || line.includes('example.com'))
    .join('\n');

async function release(source = SOURCE, options = {}) {
  const { code, map } = transformSync(source, {
    minify: true,
    format: 'iife',
    sourcemap: true,
    sourcefile: 'src/till.js',
    ...options,
  });
  const context = {};
  runInNewContext(code, context, { filename: 'https://example.com/till.js' });
  const { workspace } = await engineWith({ 'till.js': code, 'till.js.map': map });
  const thrown = (bug: string) => {
    try {
      context.bugs[bug]();
    } catch (error) {
      return error;
    }
  };
  const crash = (bug: string) => ownLines(thrown(bug));
  const idOf = async (text: string, options = {}) => (await bugsIn(workspace, text, options))[0];
  return { code, workspace, thrown, crash, idOf, idOfBug: (bug: string) => idOf(crash(bug)) };
}

async function bugsIn(workspace, text: string, options = {}) {
  const { traces } = await symbolicate(workspace, text, options);
  return withBugIds(workspace, traces).flatMap(({ bugId }) => bugId ?? []);
}

// Teams commit these IDs. If one changes, their notes no longer match their crashes.
test('IDs never change', async () => {
  const { workspace } = await engineOn([SAMPLE_BUILD]);
  const { idOf, idOfBug } = await release();
  const bugs = ['noPrice', 'badCount', 'noAddress', 'wrappedTax', 'cartRoute'];
  expect([
    ...(await bugsIn(workspace, SAMPLE_CRASH)),
    ...(await Promise.all(bugs.map(idOfBug))),
    await idOf('Error: no map\n    at f (https://example.com/other.js:1:2)'),
  ]).toEqual([
    'bug-7ba73147be',
    'bug-33c64aa1a0',
    'bug-af56de792c',
    'bug-9d7582bd4e',
    'bug-c0f7dad214',
    'bug-254c8b03da',
    'raw-60a2348b4a',
  ]);
});

test('different bugs have different IDs, also behind a helper, a catch or a router', async () => {
  const { idOfBug } = await release();
  const bugs = `noPrice noTax badCount badRefund declined noAddress noBox wrappedPrice wrappedTax
    cartRoute userRoute overflow`.split(/\s+/);
  const ids = await Promise.all(bugs.map(idOfBug));
  expect(ids.filter((id) => /^bug-[\da-f]{10}$/.test(id))).toEqual(ids);
  expect(new Set(ids).size).toBe(bugs.length);
});

test('a bug keeps its ID when its line moves or is edited, or its file is built elsewhere', async () => {
  const edited = (LATER_CODE + SOURCE)
    .replace('return item.price.cents;', 'const { cost } = item;\n  return 2 * cost.amount;')
    .replace("'Not positive'", "'Must be above zero'");
  const [first, second] = [
    await release(),
    await release(edited, { sourcefile: '/ci/4417/src/till.ts' }),
  ];
  for (const bug of ['noPrice', 'badCount', 'declined', 'cartRoute'])
    expect(await second.idOfBug(bug), bug).toBe(await first.idOfBug(bug));
});

test.each(['17', '2.4.0', 'build-4417', '4be1c07'])(
  'the folder %s is no part of an ID',
  async (folder) => {
    const [first, moved] = [
      await release(),
      await release(SOURCE, { sourcefile: `/ci/${folder}/till.js` }),
    ];
    expect(await moved.idOfBug('noPrice')).toBe(await first.idOfBug('noPrice'));
  },
);

test('the message, the callers and the depth of a trace do not matter', async () => {
  const { crash, idOf, idOfBug } = await release();
  const lines = crash('noPrice').split('\n');
  const variants = [
    withAtSigns(crash('noPrice')),
    lines.slice(0, 2).join('\n'),
    lines.toSpliced(2, 1).join('\n'),
    crash('noPriceElsewhere'),
  ];
  const id = await idOfBug('noPrice');
  for (const variant of variants) expect(await idOf(variant), variant).toBe(id);
});

test("a custom error's constructor, which only Firefox and Safari list, is skipped", async () => {
  const { code, crash, idOf, idOfBug } = await release();
  const inConstructor = `n@https://example.com/till.js:1:${code.indexOf('super(') + 1}`;
  const name = /class (\w+) extends/.exec(code)?.[1];
  const trace = `${inConstructor.replace('n', name)}\n${withAtSigns(crash('declined'))}`;
  expect(await idOf(trace)).toBe(await idOfBug('declined'));
});

test('a wrapped error has the ID of its cause', async () => {
  const { thrown, idOf, idOfBug } = await release();
  const error = thrown('wrappedPrice');
  const withCause = `${ownLines(error)}\nCaused by: ${ownLines(error.cause)}`;
  expect(await idOf(withCause)).toBe(await idOfBug('noPrice'));
});

test("a catch that quotes the engine's message has one ID in each engine's wording", async () => {
  const { crash, idOf, idOfBug } = await release();
  const inFirefox = `Error: Could not save: can't access property "cents", e.price is undefined`;
  const trace = `${inFirefox}\n${withAtSigns(crash('wrappedPrice'))}`;
  expect(await idOf(trace)).toBe(await idOfBug('wrappedPrice'));
});

test('a stack overflow has one ID wherever in the cycle it ends', async () => {
  const { crash, idOf } = await release();
  const [message, , ...cycle] = crash('overflow').split('\n');
  const [one, other] = [cycle, cycle.slice(1)].map((frames) => [message, ...frames].join('\n'));
  expect(await idOf(one)).toMatch(/^bug-/);
  expect(await idOf(other)).toBe(await idOf(one));
});

test('a doubted map has no say in the ID', async () => {
  const [first, wrong] = [await release(), await release(LATER_CODE + SOURCE)];
  const { workspace: nothingOpen } = await engineWith({});
  for (const bug of ['noPrice', 'badCount']) {
    const [id] = await bugsIn(nothingOpen, first.crash(bug));
    expect(id).toMatch(/^raw-/);
    expect(await wrong.idOf(first.crash(bug))).toBe(id);
    expect(await wrong.idOf(first.crash(bug), { strict: true })).toBe(id);
  }
});

test('a map with no sources does not give the ID of a function whose name it guessed', async () => {
  const [full, bare] = [await release(), await release(SOURCE, { sourcesContent: false })];
  const ids = await Promise.all([
    full.idOfBug('noPrice'),
    bare.idOfBug('noPrice'),
    bare.idOfBug('noTax'),
  ]);
  expect(new Set(ids).size).toBe(3);
});

test('crashes with none of your code differ by their message, but not by its numbers', async () => {
  const { idOf } = await release();
  const inLibrary = (message: string) =>
    idOf(`Error: ${message}\n    at run (/app/node_modules/db/index.js:10:5)`);
  expect(await inLibrary('No row 17')).toBe(await inLibrary('No row 2301'));
  expect(await inLibrary('No row 17')).not.toBe(await inLibrary('No table'));
  expect(await inLibrary('Minified error #310')).not.toBe(await inLibrary('Minified error #318'));
});

test('a traced crash knows the ID that it has with no release open, or with the wrong one', async () => {
  const { workspace, crash, thrown } = await release();
  const wrapper = thrown('wrappedTax');
  const texts = [
    crash('noPrice'),
    `${crash('wrappedTax')}\nCaused by: ${ownLines(wrapper.cause)}`,
    `${crash('declined')}\nCaused by: Error: closed\n    at end (/app/node_modules/db/index.js:4:2)`,
  ];
  const wrong = await release(`${LATER_CODE}\n${SOURCE}`);
  const empty = await engineWith({});
  for (const text of texts) {
    const [{ bugId, printedBugId }] = withBugIds(
      workspace,
      (await symbolicate(workspace, text)).traces,
    );
    expect(bugId).toMatch(/^bug-/);
    expect([await wrong.idOf(text), ...(await bugsIn(empty.workspace, text))]).toEqual([
      printedBugId,
      printedBugId,
    ]);
  }
});
