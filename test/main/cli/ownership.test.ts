import { expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { sampleRepository } from '../../support/git';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../support/sample';

function symbolicate(flags: string[], env = {}) {
  return mapscope(['symbolicate', '-a', SAMPLE_BUILD, ...flags], { input: SAMPLE_CRASH, env });
}

test('--sources adds whose line it is to the text, the ticket and JSON', () => {
  const { folder, culprit, url } = sampleRepository();
  for (const format of [[], ['--format', 'ticket']]) {
    const { stdout } = symbolicate(['--sources', folder, ...format]);
    expect(stdout).toContain('Last changed by Pricing Team on 2024-03-02');
    expect(stdout).toContain(`Owned by @shop/checkout. ${url}`);
  }
  const [{ traces }] = symbolicate(['--sources', folder, '--json']).json();
  expect(traces[0].frames[0].ownership).toEqual({
    commit: {
      hash: culprit,
      author: 'Pricing Team',
      date: '2024-03-02T23:30:00-05:00',
      subject: 'Read prices from the price list',
    },
    owners: ['@shop/checkout'],
    url,
  });
});

test('with no git, the output is the same as with no checkout', () => {
  const flags = ['--sources', sampleRepository().folder];
  expect(symbolicate(flags, { PATH: folderWith() })).toMatchObject({
    status: 0,
    stderr: '',
    stdout: symbolicate([]).stdout,
  });
});
