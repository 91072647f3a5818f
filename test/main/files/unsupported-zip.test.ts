import { expect, test } from 'vitest';
import { engineWith } from '../../support/engine';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';

test.each([
  [{ method: 9 }, 'is compressed with Deflate64'],
  [{ method: 97 }, 'is compressed with method 97'],
  [{ flags: 1 }, 'is protected by a password'],
])('a zip with %j is to be unpacked, and not downloaded again', async (headers, cause) => {
  const zip = zipOf({ 'app.js.map': mapOf([[[0, 0, 0, 0]]]) }, '', headers);
  const { frameAt } = await engineWith({ 'a.zip': zip });
  const said = JSON.stringify(frameAt('app.js:1:1').reasons);
  expect(said).toContain(`app.js.map ${cause}`);
  expect(said).toContain('Unpack the archive with another program, and open the folder.');
  expect(said).not.toContain('Download');
});
