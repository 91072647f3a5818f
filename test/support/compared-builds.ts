import { mapOf } from './maps';

/**
 * A bundle and its map, in which each source's text is its own generated code, with its line ends
 * dropped.
 */
export function chunkOf(path: string, sources: Record<string, string>, fields: object = {}) {
  const texts = Object.values(sources);
  const pieces = texts.map((text) => text.replace(/[\r\n\uFEFF]/g, ''));
  const segments = pieces.map((_, index) => [pieces.slice(0, index).join('').length, index, 0, 0]);
  return {
    [path]: pieces.join(''),
    [`${path}.map`]: mapOf([segments], {
      sources: Object.keys(sources),
      sourcesContent: texts,
      ...fields,
    }),
  };
}
