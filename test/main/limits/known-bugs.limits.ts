import * as v from 'valibot';
import { expect } from 'vitest';
import { BUG_EDIT } from '../../../app/api/known-bugs';
import { encode } from '../../../app/api/storage/format';
import { FORMATS } from '../../../app/api/storage/formats';
import { KEPT } from '../../../app/base/limits';
import { Home } from '../../../main/storage/home';
import { readKnownBugs } from '../../../main/storage/known-bugs-file';
import { SIGHTINGS_FOLDER, SightingList } from '../../../main/storage/sighting-list';
import { folderWith } from '../../support/folders';
import { limitTest, times } from './limit-test';

const bugOf = (at: number) => ({
  id: `bug-${at}`,
  title: '',
  message: '',
  count: 1,
  releases: [],
  isTie: false,
});
const listIn = (files = {}) => new SightingList(new Home(folderWith(files), () => undefined));

limitTest('KEPT.sightings', 'the oldest is dropped', async () => {
  const files = times(KEPT.sightings, (at) => {
    const time = new Date(at).toISOString();
    const sighting = {
      report: `${at}`,
      firstTime: time,
      previousTime: time,
      time,
      times: 1,
      bugs: [bugOf(at)],
    };
    return [
      `${SIGHTINGS_FOLDER}/${String(at).padStart(32, '0')}.json`,
      encode(FORMATS.sighting, sighting),
    ];
  });
  const list = listIn(Object.fromEntries(files));
  await list.add('one more', new Date().toISOString());
  expect(list.seenBugs([], null).at(-1).id).toBe('bug-1');
});

limitTest('KEPT.bugsPerReport', 'the rest are not recorded', async () => {
  const list = listIn();
  await list.add('log', new Date().toISOString());
  await list.setBugs('log', times(2000, bugOf), false);
  expect(list.seenBugs([], null)).toHaveLength(KEPT.bugsPerReport);
});

limitTest('KEPT.noteCharacters', 'a longer note is refused', () => {
  const isAllowed = (length: number) =>
    v.is(BUG_EDIT, { id: 'bug-0123456789', note: 'a'.repeat(length) });
  expect([KEPT.noteCharacters, KEPT.noteCharacters + 1].map(isAllowed)).toEqual([true, false]);
});

limitTest('KEPT.knownBugsBytes', 'a larger file is refused', () => {
  const folder = folderWith({ 'bugs.txt': '#'.repeat(KEPT.knownBugsBytes + 1) });
  expect(() => readKnownBugs(`${folder}/bugs.txt`)).toThrow('16 MiB');
});
