import { expect, test } from 'vitest';
import { Triage } from '../../../../app/crashes/triage/triage';
import { Symbolicator } from '../../../../app/symbolicate/symbolicator';
import { engineOn } from '../../../support/engine';

test('messages with no stack are grouped by error code, and by kind whatever their wording', async () => {
  const messages = [
    'TypeError: Failed to fetch dynamically imported module: https://a.test/cart-Bx9_Qd2k.js',
    'TypeError: error loading dynamically imported module: https://a.test/cart-Zk3aaQe1.js',
    'TypeError: Importing a module script failed.',
    'Script error.',
    'Script error',
    'Minified React error #310',
    'Minified React error #185',
    'Error: NG0201',
    'Error: NG0203',
  ];
  const triage = new Triage(new Symbolicator((await engineOn([])).workspace));
  await triage.feed(messages.map((message) => `10:00:01 ERROR ${message}\n`).join(''));
  await triage.endLog();
  const { groups } = triage.grouping.summarise(100);
  expect(groups.map(({ count, explanation }) => `${count} ${explanation.title}`).sort()).toEqual([
    '1 Angular error NG0201',
    '1 Angular error NG0203',
    '1 React error #185',
    '1 React error #310',
    '2 The browser hid this error',
    '3 A part of the app failed to load',
  ]);
  const bugIds = groups.map(({ bugId }) => bugId);
  expect(new Set(bugIds).size).toBe(groups.length);
});
