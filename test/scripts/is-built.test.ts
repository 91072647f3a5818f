import { rmSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isBuilt, LAST_OUTPUT } from '../../scripts/is-built';
import { folderWith } from '../support/folders';

test.each([
  ['a source is edited', (project) => utimesSync(`${project}/app/fit/a.ts`, 3000, 3000)],
  ['a source is removed', (project) => rmSync(`${project}/app/fit/a.ts`)],
  ['a build is interrupted', (project) => rmSync(`${project}/${LAST_OUTPUT}`)],
])('a build is up to date until %s', (_, change) => {
  const project = folderWith({ 'app/fit/a.ts': '', [LAST_OUTPUT]: '' });
  for (const path of ['app', 'app/fit', 'app/fit/a.ts'])
    utimesSync(`${project}/${path}`, 1000, 1000);
  utimesSync(`${project}/${LAST_OUTPUT}`, 2000, 2000);
  expect(isBuilt(project)).toBe(true);
  change(project);
  expect(isBuilt(project)).toBe(false);
});
