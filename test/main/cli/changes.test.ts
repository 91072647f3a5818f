import { expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { releasesOf, SAFE_LINE_TOTAL, SUBTOTAL, shop } from '../../support/shop-releases';

function symbolicator() {
  const before = shop(
    SAFE_LINE_TOTAL.replace(';\n  return', '; // ```\u001b[2J\n  return') + SUBTOTAL,
  );
  const { files, trace } = releasesOf(
    { '1.0.0': shop(), '1.1.0': before, '2.0.0': shop() },
    '2.0.0',
  );
  const folder = folderWith(files);
  return (...args: string[]) => mapscope(['symbolicate', '-a', folder, ...args], { input: trace });
}

test('--changes adds the comparison to each format for people, and source stays text', () => {
  const run = symbolicator();
  for (const format of [[], ['--format', 'ticket'], ['--format', 'markdown']]) {
    const { stdout } = run('--changes', ...format);
    expect(stdout).toContain('The function that crashed has changed since 1.1.0.');
    expect(stdout).toContain('Changed: lineTotal (crashed, src/pricing.js:3)');
    expect(stdout).toContain('+   const cents = product.price.cents * quantity;');
    expect(stdout).not.toContain('\u001b');
    expect(stdout.includes('````diff')).toBe(format.includes('markdown'));
  }
});

test('JSON has changes only on request, whatever frames are shown', () => {
  const run = symbolicator();
  expect(run('--json').json()[0].traces[0]).not.toHaveProperty('changes');
  const { changes } = run('--json', '--depth', '1', '--changes-since', '1.0.0').json()[0].traces[0];
  expect(changes).toMatchObject({
    release: '2.0.0',
    comparedWith: { name: '1.0.0', order: 'earlier' },
    history: { first: '1.0.0' },
  });
  expect(changes.functions).toHaveLength(4);
  expect(changes.functions[0]).toMatchObject({
    status: 'unchanged',
    place: { path: 'src/pricing.js', line: 3 },
  });
});

test('a release that is not open, or a format with no room, is refused', () => {
  const run = symbolicator();
  const unknown = run('--changes-since', '0.9');
  expect(unknown.status).toBe(1);
  expect(unknown.stderr).toContain('No release named 0.9 is open. The open releases include 1.0.0');
  expect(run('--changes', '--format', 'csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no room'),
  });
  expect(run('--changes', '--filter').status).toBe(2);
});
