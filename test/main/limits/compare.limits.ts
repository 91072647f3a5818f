import { expect } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { answerCall } from '../../../app/engine/engine';
import { engineWith } from '../../support/engine';
import { mapOf } from '../../support/maps';
import { limitTest } from './limit-test';

limitTest('comparedCharacters', 'a longer source is not shown side by side', async () => {
  const sourcesContent = ['a'.repeat(LIMITS.comparedCharacters + 1)];
  const { workspace } = await engineWith({
    'app.js': 'a',
    'app.js.map': mapOf([[[0, 0, 0, 0]]], { sourcesContent }),
  });
  const after = { build: workspace.catalog.builds[0].id, key: '0' };
  expect(await answerCall(workspace, 'comparedTexts', { before: null, after })).toMatchObject({
    error: { code: 'too-large', text: expect.stringContaining('at most 5,000,000') },
  });
});
