import { expect, test } from 'vitest';
import { NO_SNIPPETS } from '../../../app/crashes/export/export-content';
import { LogFilter } from '../../../app/crashes/filter/log-filter';
import { Symbolicator } from '../../../app/symbolicate/symbolicator';
import { engineWith } from '../../support/engine';
import { minify } from '../../support/maps';

test('a repeated trace is written in the encoding that the log has by then', async () => {
  const { code, map, placeOf } = minify('export function pay() { throw new Error() }', 'café.js');
  const { workspace } = await engineWith({ 'app.js': code, 'app.js.map': JSON.stringify(map) });
  let accented = '\xc3\xa9';
  const encode = (text: string) => text.replaceAll('é', accented);
  const filter = new LogFilter(new Symbolicator(workspace), encode, { snippets: NO_SNIPPETS });
  const trace = `Error\n    at app.js:${placeOf('new Error')}\n`;
  expect(await filter.rewrite(trace, trace)).toBe('Error\n    at pay (caf\xc3\xa9.js:1:31)\n');
  accented = '\xe9';
  expect(await filter.rewrite(trace, trace)).toBe('Error\n    at pay (caf\xe9.js:1:31)\n');
});
