import { afterEach, describe, expect, test, vi } from 'vitest';
import { ProgressLine } from '../../../main/cli/progress-line';
import { folderWith } from '../../support/folders';
import { minify } from '../../support/maps';

const ERASE = '\r\x1b[K';

function lineOn(columns: number) {
  const written = [];
  let now = 0;
  const line = new ProgressLine(
    () => ({ columns, write: (text) => written.push(text) }),
    () => now,
  );
  const showAt = (time: number, text: string) => {
    now = time;
    line.show(() => text);
  };
  return { written, line, showAt };
}

test('a line appears after a moment, is redrawn at intervals, and is erased once', () => {
  const { written, line, showAt } = lineOn(80);
  showAt(499, 'Too soon');
  line.clear();
  showAt(500, 'First');
  showAt(550, 'Too soon');
  showAt(2100, 'Second');
  line.clear();
  line.clear();
  expect(written).toEqual([`${ERASE}First`, `${ERASE}Second (2 s)`, ERASE]);
});

test("a file's name can neither wrap the line nor control the terminal", () => {
  const { written, showAt } = lineOn(21);
  showAt(500, 'Checking a/long/way/down/app.js: 3 of 40');
  showAt(600, 'a\n\x1b[2Jb');
  expect(written[0]).toBe(`${ERASE}Checking …: 3 of 40`);
  expect(written[1].slice(ERASE.length)).not.toMatch(/\p{Cc}/u);
});

describe('validate', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
  });

  /** All that the command writes, in order, with a clock on which every step takes a second. */
  async function writtenBy({ stdout = true, stderr = true, json = false }) {
    const { code, map } = minify('function add(first, second) { return first + second }');
    const folder = folderWith({ 'a.js': code, 'a.js.map': map });
    vi.resetModules();
    const { validateCommand } = await import('../../../main/cli/validate');
    const written = [];
    const stream = (name: string, isTTY: boolean) => ({
      isTTY,
      columns: 400,
      write: (text) => written.push([name, text.replaceAll(folder, 'dist')]),
    });
    vi.stubGlobal('process', {
      ...process,
      env: { ...process.env, TERM: 'xterm' },
      stdout: stream('stdout', stdout),
      stderr: stream('stderr', stderr),
      once: () => undefined,
    });
    let now = Date.now();
    vi.spyOn(Date, 'now').mockImplementation(() => {
      now += 1000;
      return now;
    });
    await validateCommand([folder], { rangeEncoding: 'auto', json });
    return written;
  }

  test('shows progress on a terminal, and erases it before the result', async () => {
    const written = await writtenBy({});
    const progress = written.slice(0, -2).map(([, text]) => text);
    expect(progress[0]).toContain('Opening ');
    expect(progress.at(-1)).toContain('Checking dist: 1 of 1 file');
    expect(written.slice(-2)).toEqual([
      ['stderr', ERASE],
      ['stdout', expect.stringContaining('valid')],
    ]);
  });

  test.each([{ stdout: false }, { stderr: false }, { json: true }])(
    'shows none with %j',
    async (how) => {
      expect((await writtenBy(how)).map(([name]) => name)).toEqual(['stdout']);
    },
  );
});
