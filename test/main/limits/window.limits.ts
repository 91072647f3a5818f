import { expect, vi } from 'vitest';
import { EMPTY_QUERY } from '../../../app/api/calls/query';
import { KEPT, LIMITS } from '../../../app/base/limits';
import { parseCommand } from '../../../main/desktop/editor/editor-command';
import { NO_HISTORY, record } from '../../../renderer/core/selection/selection-history';
import { useCrashStore } from '../../../renderer/crash/crash-store';
import { groupLog } from '../../../renderer/crash/log/group-log';
import { submitText } from '../../../renderer/crash/submit-report';
import { callsOn } from '../../support/calls';
import { mapOf } from '../../support/maps';
import { limitTest, times } from './limit-test';

vi.mock('../../../renderer/host', () => ({
  host: { call: async () => ({ ok: false, error: { text: 'There is no engine here.' } }) },
}));

vi.mock('../../../renderer/core/commands/platform', () => ({ IS_MAC: false, MODIFIER: 'Ctrl+' }));

vi.mock('../../../renderer/crash/log/group-log', () => ({ groupLog: vi.fn() }));

const START = { line: 0, column: 0 };
const mapWith = (source: string, fields = {}) =>
  mapOf([[[0, 0, 0, 0]]], { sourcesContent: [source], ...fields });

async function findIn(source: string, query: object) {
  const call = await callsOn({ 'app.js.map': mapWith(source) });
  const request = { source: '0', query: { ...EMPTY_QUERY, ...query }, from: START, step: 0 };
  return call('findInFile', request);
}

limitTest('queryCharacters', 'a longer search is refused', async () => {
  const text = 'a'.repeat(LIMITS.queryCharacters);
  expect((await findIn(text, { text })).count).toBe(1);
  await expect(findIn(text, { text: `${text}a` })).rejects.toThrow('at most 1000 characters');
});

limitTest('patternSteps', 'a larger regular expression is refused', async () => {
  const source = 'a'.repeat(LIMITS.patternSteps);
  const find = (count: number) => findIn(source, { text: `a{${count}}`, isPattern: true });
  expect((await find(LIMITS.patternSteps - 10)).count).toBe(1);
  await expect(find(LIMITS.patternSteps)).rejects.toMatchObject({ code: 'slow-pattern' });
});

limitTest(
  'matchCharacters',
  'a match of this length is found anywhere, and a far longer is not',
  async () => {
    const pattern = { text: '<a+>', isPattern: true };
    const tag = `<${'a'.repeat(LIMITS.matchCharacters - 2)}> `;
    expect((await findIn(tag.repeat(50), pattern)).count).toBe(50);
    expect((await findIn(`<${'a'.repeat(50 * tag.length)}>`, pattern)).count).toBe(0);
  },
);

limitTest('matchesInFile', 'the count stops', async () => {
  const findings = await findIn('a'.repeat(2 * LIMITS.matchesInFile), { text: 'a' });
  expect(findings).toMatchObject({ count: LIMITS.matchesInFile, isCapped: true });
});

limitTest('matchesInSources', 'the search stops', async () => {
  const call = await callsOn({ 'app.js.map': mapWith('a\n'.repeat(1_000_000)) });
  const { found, isCapped } = await call('searchSources', {
    query: { ...EMPTY_QUERY, text: 'a' },
    withLibraries: true,
    from: 0,
    limit: LIMITS.matchesInSources,
  });
  expect([found[0].matches.length, isCapped]).toEqual([LIMITS.matchesInSources, true]);
});

limitTest('generatedPlaces', 'further places are not marked', async () => {
  const segments = times(20 * LIMITS.generatedPlaces, (at) => [at, 0, 0, 0]);
  const call = await callsOn({ 'app.js.map': mapOf([segments], { sourcesContent: ['a'] }) });
  const link = await call('linkFromOriginal', { source: '0', position: START });
  expect(link.generatedSpans).toHaveLength(LIMITS.generatedPlaces);
});

limitTest('scopeRows', 'further scopes are not listed', async () => {
  const scopes = `BAAA,${'BAAB,CAB,'.repeat(2 * LIMITS.scopeRows)}CAB`;
  const call = await callsOn({ 'app.js.map': mapWith('a', { scopes }) });
  const { rows, caveat } = await call('scopeRows', { side: 'original' });
  expect([rows.length, caveat]).toEqual([LIMITS.scopeRows, 'Only the first 50,000 are listed.']);
});

limitTest(
  'editableBytes',
  'a longer report is grouped, and stays out of the text field',
  async () => {
    await submitText('a'.repeat(LIMITS.editableBytes));
    expect(groupLog).not.toHaveBeenCalled();
    expect(useCrashStore.getState().reportText).toHaveLength(LIMITS.editableBytes);
    await submitText('a'.repeat(LIMITS.editableBytes + 1));
    expect([useCrashStore.getState().reportText, groupLog.mock.lastCall[0][0].size]).toEqual([
      '',
      LIMITS.editableBytes + 1,
    ]);
  },
);

limitTest('KEPT.visits', 'the oldest selection is dropped', () => {
  const visits = times(10 * KEPT.visits, (at) => ({ build: `build ${at}` }));
  expect(visits.reduce(record, NO_HISTORY).entries).toEqual(visits.slice(-KEPT.visits));
});

limitTest('editorCommandCharacters', 'a longer command is refused', () => {
  const command = `'${process.execPath}' {file} `.padEnd(LIMITS.editorCommandCharacters, 'a');
  expect(parseCommand(command).program).toBe(process.execPath);
  expect(() => parseCommand(`${command}a`)).toThrow('at most 400 characters');
});
