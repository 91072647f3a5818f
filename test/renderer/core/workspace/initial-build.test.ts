import { expect, test } from 'vitest';
import { pickInitialBuild } from '../../../../renderer/core/workspace/initial-build';

const build = (name: string, state = 'ready') => ({ id: name, name, state, debugId: null });

test('a folder of chunks opens on its entry, if that has a map', () => {
  const chunks = [
    build('338.9f2c.js'),
    build('assets/index-Dq3x.css'),
    build('assets/index-B7aQ.js'),
  ];
  expect(pickInitialBuild(chunks).name).toBe('assets/index-B7aQ.js');
  expect(pickInitialBuild([build('main.js', 'no-map'), build('vendor.js')]).name).toBe('vendor.js');
});
