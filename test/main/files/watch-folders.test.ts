import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Roots } from '../../../app/artifacts/workspace/roots';
import { watchFolders } from '../../../main/files/watch-folders';

const watchers = vi.hoisted(() => new Map<string, (event: string, name: string) => void>());
const missingFolders = vi.hoisted(() => new Set<string>());
const discover = vi.hoisted(() => vi.fn());

vi.mock('node:fs', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  watch: (folder, _options, listener) => {
    if (missingFolders.has(folder)) throw new Error('ENOENT');
    watchers.set(folder, listener);
    const watcher = { on: () => watcher, close: () => watchers.delete(folder) };
    return watcher;
  },
}));
vi.mock('../../../app/artifacts/builds/discovery/discover', () => ({ discover }));

const send = (folder: string) => watchers.get(folder)?.('rename', 'a.js');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  watchers.clear();
  missingFolders.clear();
});

test('changes that never stop are reported every five seconds, and once more at their end', () => {
  const onChange = vi.fn();
  watchFolders('E:/dist', ['E:/dist'], onChange);
  for (let tick = 0; tick < 110; tick++) {
    send('E:/dist');
    vi.advanceTimersByTime(100);
  }
  expect(onChange).toHaveBeenCalledTimes(2);
  vi.advanceTimersByTime(60_000);
  expect(onChange).toHaveBeenCalledTimes(3);
});

test.each(['E:/dist', 'E:/'])('a flood from %s closes that watcher alone', (folder) => {
  const onChange = vi.fn();
  const stop = watchFolders('E:/dist', ['E:/dist', 'E:/dist/assets'], onChange);
  for (let event = 0; event < 10_000; event++) send(folder);
  expect([watchers.has(folder), watchers.size]).toEqual([false, 2]);
  vi.advanceTimersByTime(250);
  expect(onChange).toHaveBeenCalledTimes(1);

  // The scan ends by replacing the watchers. What the closed one missed needs one more scan.
  stop();
  vi.advanceTimersByTime(60_000);
  expect(onChange).toHaveBeenCalledTimes(2);
});

test('changes during a scan let it finish, and lead to one more', async () => {
  const found = (...folders: string[]) => ({ builds: [], skipped: [], folders });
  const scans: Array<(discovery: object) => void> = [];
  discover.mockImplementation(() => new Promise((finish) => scans.push(finish)));
  const files = { stat: () => null };
  const roots = new Roots({ files, watch: watchFolders, pause: async () => {} }, () => {});
  roots.add('/dist', found('/dist'));
  for (let change = 0; change < 3; change++) {
    send('/dist');
    await vi.advanceTimersByTimeAsync(250);
  }
  expect(scans).toHaveLength(1);

  scans[0](found('/dist', '/dist/new'));
  await vi.advanceTimersByTimeAsync(0);
  expect(roots.found.get('/dist').folders).toContain('/dist/new');
  scans[1](found('/dist'));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(scans).toHaveLength(2);
});

test('a path whose folders were all deleted is seen when a build writes them again', () => {
  missingFolders.add('/shop/dist').add('/shop/dist/assets');
  const onChange = vi.fn();
  watchFolders('/shop/dist/assets/app.js', [], onChange);
  const changesAfter = (name: string | null) => {
    watchers.get('/shop')('rename', name);
    vi.advanceTimersByTime(250);
    return onChange.mock.calls.length;
  };
  expect(['README.md', 'dist', null].map(changesAfter)).toEqual([0, 1, 2]);
});
