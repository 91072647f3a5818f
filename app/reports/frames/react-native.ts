import type { PrintedLocation } from './place';

// React Native turns any engine's stack into records. It subtracts 1 from a source column, and
// passes on a bytecode offset of Hermes as it is, so both count from 0.

/** `index.android.bundle?dev=true`, `main.jsbundle`, or an update that Expo has downloaded. */
const METRO_BUNDLE = /\.(?:(?:js)?bundle|hbc|delta)(?:$|\?|\/\/&)|\.expo-internal\//;
/** The modules and segments of a RAM bundle: `7.js`, `seg-3_5.js`. */
const RAM_MODULE = /^(?:seg-)?\d+(?:_\d+)?\.js$/;

export function isMetroBundle(file: string): boolean {
  return METRO_BUNDLE.test(file);
}

export function isRamModule(file: string): boolean {
  return RAM_MODULE.test(file);
}

/** A place from one of React Native's records. Bytecode has one line, and Metro's text has many. */
export function zeroBased(place: PrintedLocation): PrintedLocation {
  if (place.column === null) return place;
  const isOffset = place.line === 1 && (place.file === null || isMetroBundle(place.file));
  return { ...place, columnBase: 0, ...(isOffset && { columnUnit: 'bytecode' }) };
}
