import { describe, expect, test } from 'vitest';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { crash } from '../../../support/crash';
import { engineWith } from '../../../support/engine';
import { built } from '../../../support/shop-releases';

const RELEASES = Array.from({ length: 12 }, (_, minor) => `1.${minor}.0`);
const CRASHED = '1.7.0';

/** Eight functions that call each other. Each release has a longer text before them. */
function buildRelease(name: string, paddingLength: number) {
  const steps = Array.from(
    { length: 8 },
    (_, step) => `globalThis.step${step} = (order) => order.total + step${step + 1}(order) + 1;`,
  );
  const code = [
    `globalThis.label = "${'x'.repeat(paddingLength)}";`,
    ...steps,
    'globalThis.step8 = (order) => order.price.cents;',
  ].join('\n');
  return built(name, { 'main.js': code }, { banner: {} });
}

const paddingOf = (name: string) => 100 * RELEASES.indexOf(name) + 1;
const releases = Object.assign({}, ...RELEASES.map((name) => buildRelease(name, paddingOf(name))));
const trace = crash(releases[`${CRASHED}/dist/app.js`], 'step0({})')
  .split('\n')
  .filter((line, at) => at === 0 || line.includes('app.js'))
  .join('\n');

function filesWhere(files: Record<string, string>, isKept: (path: string) => boolean) {
  return Object.fromEntries(Object.entries(files).filter(([path]) => isKept(path)));
}

async function choiceAmong(files: Record<string, unknown>, text = trace) {
  const { workspace } = await engineWith(files);
  const [choice] = (await symbolicate(workspace, text)).traces[0].builds;
  const scored = choice.options.filter(({ fit }) => fit !== null).map(({ release }) => release);
  return { ...choice, scored };
}

describe.each([
  ['bundles', () => true],
  ['maps alone', (path: string) => path.endsWith('.map')],
])('a crash among many releases, given %s', (_, isKept) => {
  test('finds its release and a runner-up, and lists the rest unscored', async () => {
    const { scored, options } = await choiceAmong(filesWhere(releases, isKept));
    expect(scored[0]).toBe(CRASHED);
    expect(scored).toHaveLength(2);
    expect(options.map(({ release }) => release).sort()).toEqual(RELEASES.toSorted());
  });

  test('still sees every release that has the same code', async () => {
    const twins = ['2.0.0', '2.1.0'].map((name) => buildRelease(name, paddingOf(CRASHED)));
    const { tie } = await choiceAmong(filesWhere(Object.assign({}, releases, ...twins), isKept));
    expect(tie.releases).toEqual([CRASHED, '2.0.0', '2.1.0']);
  });

  test('scores them all, and doubts the best, if its own is not open', async () => {
    const others = filesWhere(releases, (path) => isKept(path) && !path.startsWith(CRASHED));
    const { scored, doubts } = await choiceAmong(others);
    expect(scored).toHaveLength(RELEASES.length - 1);
    expect(doubts).not.toEqual([]);
  });
});

test('a release with only its map is not dropped for one whose bundle is open', async () => {
  const twin = filesWhere(buildRelease('2.0.0', paddingOf(CRASHED)), (path) => /map$/.test(path));
  expect((await choiceAmong({ ...releases, ...twin })).scored).toContain('2.0.0');
});

test('a map whose mappings all come after the frames is no rival to the one that fits', async () => {
  const path = `${CRASHED}/dist/app.js.map`;
  const map = JSON.parse(releases[path]);
  const later = { ...map, mappings: `;;${map.mappings}` };
  const callers = trace.split('\n').slice(3, 6).join('\n');
  const { scored, tie, doubts } = await choiceAmong(
    { [path]: map, '0.1.0/dist/app.js.map': later },
    callers,
  );
  expect([scored[0], tie, doubts]).toEqual([CRASHED, null, []]);
});
