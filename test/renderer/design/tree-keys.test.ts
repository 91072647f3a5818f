import { expect, test } from 'vitest';
import { actionOfKey, siblingPositions } from '../../../renderer/design/tree-keys';

const rows = [
  { level: 1, isExpanded: true },
  { level: 2, isExpanded: true },
  { level: 3, isExpanded: true },
  { level: 4 },
  { level: 4 },
  { level: 4 },
  { level: 3, isExpanded: false },
].map((row, index) => ({ id: String(index), name: '', ...row }));

test('the arrow keys fold, unfold, enter and leave', () => {
  expect(actionOfKey(rows, 2, 'ArrowLeft')).toEqual({ expand: false });
  expect(actionOfKey(rows, 2, 'ArrowRight')).toEqual({ moveTo: 3 });
  expect(actionOfKey(rows, 5, 'ArrowLeft')).toEqual({ moveTo: 2 });
  expect(actionOfKey(rows, 6, 'ArrowRight')).toEqual({ expand: true });
  expect(actionOfKey(rows, 6, 'ArrowDown')).toEqual({ moveTo: 6 });
});

test('a row has its position among its siblings, and their number', () => {
  expect(siblingPositions(rows)[4]).toEqual({ position: 2, siblings: { size: 3 } });
  expect(siblingPositions(rows)[6]).toEqual({ position: 2, siblings: { size: 2 } });
});
