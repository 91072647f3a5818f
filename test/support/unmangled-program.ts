import { engineWith } from './engine';
import { minify } from './maps';

// A fixture for writing frames by hand: a program that is minified without renaming anything, so
// that a test can point at its generated code by quoting it.

/** The minifier merges these statements, and puts the chain of calls on one line. */
const SOURCE = `export function brightness(lantern, night) {
  const wick = lantern.parts
    .find((part) => part.isWick)
    .flame;
  return wick.height * night.darkness;
}
export function chooseFuel(lantern, shelf) {
  if (lantern.isLarge) {
    return shelf.paraffin;
  } else if (lantern.isOld) {
    return shelf.oils.whale;
  }
  return shelf.candles.count;
}
export function lightAll(lanterns, night) {
  night.started = true;
  const total =
    1 +
    brightness(lanterns[0], night);
  return [total, night.hours !== 0, night.log.apply(null, lanterns)];
}
export async function keepWatch(lanterns, night) {
  await night.fallen;
  return [await lightAll(lanterns, night)];
}
`;

export const URL = 'https://example.com/app.js';

/** Builds the program. `above` is text to add before its source. */
export function buildUnmangledProgram({ above = '', options = {} } = {}) {
  const { code, map, placeOf } = minify(above + SOURCE, 'lanterns.js', {
    minifyIdentifiers: false,
    minifySyntax: true,
    minifyWhitespace: true,
    minify: false,
    charset: 'utf8',
    ...options,
  });
  /** The URL, line and column of the `‸` in some generated code. */
  const at = (marked: string, moreColumns = 0) => {
    const [line, column] = placeOf(marked.replace('‸', '')).split(':').map(Number);
    return `${URL}:${line}:${column + marked.indexOf('‸') + moreColumns}`;
  };
  const files = { 'app.js': code, 'app.js.map': map };
  return { code, map, at, files, open: () => engineWith(files) };
}

/** `function:line match` for each frame. */
export function summariseFrames(frames) {
  return frames.map(({ original, match }) => `${original?.function}:${original?.line} ${match}`);
}
