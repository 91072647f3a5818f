import { encodedMappings, presortedDecodedMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';

/** A map from decoded segments, each `[column, source, line, column, name]`, one list per line. */
export function mapOf(lines: number[][][], fields: object = {}) {
  const base = { version: 3, sources: ['a.js'], names: [] };
  const mappings = encodedMappings(presortedDecodedMap({ ...base, mappings: lines }));
  return { ...base, mappings, ...fields };
}

export function minify(source: string, sourcefile = 'source.js', options: object = {}) {
  const loader = sourcefile.endsWith('.ts') ? 'ts' : 'js';
  const { code, map } = transformSync(source, {
    minify: true,
    sourcemap: true,
    sourcefile,
    loader,
    ...options,
  });
  /** `LINE:COLUMN` of the first occurrence of some generated text. */
  const placeOf = (text: string) => {
    if (!code.includes(text)) throw new Error(`${text} is not in ${code}`);
    const lines = code.slice(0, code.indexOf(text)).split('\n');
    return `${lines.length}:${lines.at(-1).length + 1}`;
  };
  return { code, map: JSON.parse(map), placeOf };
}
