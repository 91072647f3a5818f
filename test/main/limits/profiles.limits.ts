import { truncateSync } from 'node:fs';
import { expect } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { OpenProfiles } from '../../../app/profiles/open-profiles';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { limitTest, lowerLimits } from './limit-test';

limitTest('profileBytes', 'a huge profile is refused, from a file or from a window', () => {
  const profile = `${folderWith({ 'a.cpuprofile': '' })}/a.cpuprofile`;
  truncateSync(profile, LIMITS.profileBytes + 1);
  const { status, stderr } = mapscope(['profile', profile]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('than the limit of 256 MiB')]);

  lowerLimits({ profileBytes: 1024 });
  const profiles = new OpenProfiles();
  const sent = profiles.byId(profiles.start('a.cpuprofile'));
  sent.feed(' '.repeat(1024));
  expect(() => sent.feed(' ')).toThrow('a.cpuprofile is larger than the limit of 1 KiB.');
});
