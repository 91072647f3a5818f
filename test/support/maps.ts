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

/** A bundle into which `boom(1)` was inlined, with scopes that say so. */
export const INLINED_CALL = {
  'app.js': 'throw 1',
  'app.js.map': mapOf(
    [
      [
        [0, 0, 0, 20],
        [6, 0, 0, 26],
      ],
    ],
    {
      names: ['boom', 'code', '1'],
      sourcesContent: ['function boom(code){throw code}\nboom(1)'],
      scopes: 'BAAA,BFAAA,DC,CAf,CBH,ECAA,ECAC,GD,IABA,FH,FA',
    },
  ),
};
