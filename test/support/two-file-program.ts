import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { folderWith } from './folders';

// A fixture with two source files in one bundle, which crashes as soon as it runs.

const LEVELS = `export function levelAt(gauge, hour) {
  return gauge.samples[hour].height;
}
`;
const MAIN = `import { levelAt } from './levels.js';

function forecast(gauge) {
  const level = levelAt(gauge, 5);
  return level > 2 ? 'high' : 'low';
}

globalThis.result = forecast({ samples: [] });
`;

/** The first two frames of the program's crash, as `describeFrames` gives them. */
export const EXPECTED_FRAMES = ['levelAt src/levels.js:2', 'forecast src/main.js:4'];

/**
 * Bundles and minifies the program as `dist/NAME`. `above` is added before each source, to move its
 * lines without changing the generated code.
 */
export function buildTwoFileProgram({ name = 'main.js', above = '' } = {}) {
  const sources = { 'src/levels.js': above + LEVELS, 'src/main.js': above + MAIN };
  const [map, code] = buildSync({
    absWorkingDir: folderWith(sources),
    entryPoints: ['src/main.js'],
    outfile: `dist/${name}`,
    bundle: true,
    minify: true,
    sourcemap: true,
    write: false,
  }).outputFiles;
  const files = (folder: string) => ({
    [`${folder}/${name}`]: code.text,
    [`${folder}/${name}.map`]: map.text,
  });
  return { sources, code: code.text, map: JSON.parse(map.text), files };
}

/**
 * Runs code as if it were loaded from `filename`, and returns V8's trace. `offsets` can give the
 * `lineOffset` and `columnOffset` at which the code starts in that file.
 */
export function crashOf(code: string, filename: string, offsets = {}) {
  try {
    runInNewContext(code, {}, { filename, displayErrors: false, ...offsets });
  } catch (error) {
    const [message, ...frames] = error.stack.split('\n');
    return [message, ...frames.filter((line) => line.includes(filename))].join('\n');
  }
  throw new Error('The code did not crash.');
}

export function describeFrames(frames) {
  return frames
    .slice(0, EXPECTED_FRAMES.length)
    .map(({ original }) => original && `${original.function} ${original.path}:${original.line}`);
}
