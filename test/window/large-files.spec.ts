import { expect } from '@playwright/test';
import { transformSync } from 'esbuild';
import { folderWith } from '../support/folders';
import { test } from './app-window';

test('a frame deep in a very long line is shown in both editors', async ({ launch }) => {
  const source = Array.from(
    { length: 30_000 },
    (_, n) => `export function step${n}(job) {\n  return job.field${n};\n}`,
  );
  const { code, map } = transformSync(source.join('\n'), {
    minify: true,
    sourcemap: true,
    sourcefile: 'steps.js',
  });
  const app = await launch(folderWith({ 'big.js': code, 'big.js.map': map }));
  await app.paste(`Error: x\n    at f (big.js:1:${code.indexOf('field20000') + 1})`);

  await expect(app.selectedFrame).toContainText(/step20000.*steps\.js:60002:14/);
  await app.expectMarked('Original', 'selected', /^field20000/);
  await app.expectMarked('Generated', 'selected', /^field20000/);
  await app.hover('Generated', 'field20001');
  await app.expectMarked('Original', 'hover', /^field20001/);

  await app
    .pane('Original')
    .getByRole('button', { name: /later part/ })
    .click();
  await expect(app.pane('Original')).toContainText(/step22\d{3}/);
});
