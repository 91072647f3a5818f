import { expect, test } from 'vitest';
import { JsonValue } from '../../../app/maps/json/json-value';
import { codes, engineWith } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { readJson, run } from '../../support/tools';

const MAP = mapOf([[[0, 0, 0, 0]]]);

function flatten(files: Record<string, unknown>) {
  const root = folderWith(files);
  const output = `${root}/out/flat.map`;
  return { ...run('flatten', `${root}/app.js.map`, output), json: readJson(output) };
}

test('scopes that nest past the limit are left out, and the mappings stay', () => {
  const nested = (depth: number) => ({
    'app.js.map': { ...MAP, scopes: `${'BAAA,'.repeat(depth)}${'CAA,'.repeat(depth)}EAA,FA` },
  });
  expect(flatten(nested(2000)).json.scopes).toBe(nested(2000)['app.js.map'].scopes);
  const { lost, json } = flatten(nested(30_000));
  expect(lost).toEqual([
    { code: 'scopes', text: expect.stringContaining('deeper than the limit') },
  ]);
  expect(json.mappings).toBe(MAP.mappings);
});

test('a chain is followed into a section that starts two billion lines down', () => {
  const line = 2e9;
  const section = { offset: { line, column: 0 }, map: mapOf([[[0, 0, 6, 0]]]) };
  const { json } = flatten({
    'app.js.map': mapOf([[[0, 0, line, 0]]], { sources: ['mid.js'] }),
    'mid.js.map': { version: 3, sections: [section] },
  });
  expect(json).toMatchObject({ sources: ['../a.js'], mappings: section.map.mappings });
});

test("a RAM segment's malformed sources are copied as they are", () => {
  const segment = { sources: [5, 'b.js'], sourceRoot: 7, mappings: 'AAAA' };
  const { json } = flatten({ 'app.js.map': { ...MAP, x_facebook_segments: { 1: segment } } });
  expect(json.x_facebook_segments[1]).toEqual({ ...segment, sources: [5, '../b.js'] });
});

test('a field too deep to write is named as the cause', () => {
  const deep = '['.repeat(500_000) + ']'.repeat(500_000);
  const text = JSON.stringify({ ...MAP, x_deep: 0 }).replace('"x_deep":0', `"x_deep":${deep}`);
  expect(() => flatten({ 'app.js.map': text })).toThrow('nested too deeply');
});

test('a source whose name is too long for a path is reported as missing', async () => {
  const sources = [`webpack://shop/${'a/'.repeat(200_000)}a.js`];
  const { frameAt } = await engineWith({ 'app.js.map': { ...MAP, sources } });
  expect(codes(frameAt('app.js:1:1'))).toEqual(['source-missing']);
});

test('a malformed list fails each time that it is read, and never passes as a short one', () => {
  const list = JsonValue.skim(Buffer.from('{"list":[1,2 3]}')).get('list');
  expect(() => list.items()).toThrow('expected a comma');
  expect(() => list.items()).toThrow('expected a comma');
});
