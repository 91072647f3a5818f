import { mapOf } from './maps';

/** A bundle of one line and its map, with the given number of bytes from each source. */
export function chunk(path: string, sizes: Record<string, number>, sourcesContent?: string[]) {
  let length = 0;
  const segments = Object.values(sizes).map((bytes, index) => {
    length += bytes;
    return [length - bytes, index, 0, 0];
  });
  const map = mapOf([segments], { sources: Object.keys(sizes), sourcesContent });
  return { [path]: 'x'.repeat(length), [`${path}.map`]: JSON.stringify(map) };
}
