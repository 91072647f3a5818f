import { expect } from '@playwright/test';
import { transformSync } from 'esbuild';
import { folderWith } from '../support/folders';
import { test } from './app-window';

test('a frame, scrolling and find all reach the whole of a very long line', async ({ launch }) => {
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

  const generated = app.pane('Generated');
  const firstField = async () => Number(/field(\d+)/.exec(await generated.innerText())[1]);
  // An excerpt holds some 4,000 of the functions. Alt makes the wheel faster.
  await app.page.keyboard.down('Alt');
  await expect
    .poll(
      async () => {
        await app.page.mouse.wheel(0, 3000);
        return firstField();
      },
      { intervals: [0], timeout: 60_000 },
    )
    .toBeGreaterThan(22_500);
  await app.page.keyboard.up('Alt');

  const scrollbar = generated.getByRole('slider');
  await scrollbar.click({ position: { x: 5, y: 3 } });
  await expect(generated).toContainText('field0}');
  await app.click('Generated', 'field3}');
  await app.page.keyboard.press('Control+End');
  await expect(generated).toContainText('step29999');
  await expect(scrollbar).toHaveAttribute('aria-valuetext', '100%');

  await app.page.keyboard.press('ControlOrMeta+F');
  await app.page.keyboard.type('field777');
  await expect(generated.getByRole('status')).toHaveText('1 of 11');
  await app.expectMarked('Generated', 'current', 'field777');
  await app.page.keyboard.press('Shift+Enter');
  await app.expectMarked('Original', 'selected', /^field7779/);
  await app.review('find');
  await app.page.keyboard.press('Escape');
  await expect(generated.getByRole('search')).toHaveCount(0);

  await app.button('Toggle pretty-print').click();
  await expect(generated).toContainText(/\)\s\{/);
  await app.expectMarked('Generated', 'selected', /^field7779/);
  await app.hover('Generated', 'field7780');
  await app.expectMarked('Original', 'hover', /^field7780/);

  await app.button('Find in the original code').click();
  await app.page.keyboard.type('step29998(');
  await app.expectMarked('Original', 'current', 'step29998(');
  await expect(app.status).toContainText('steps.js:89995:17');
});
