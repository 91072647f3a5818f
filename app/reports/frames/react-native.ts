import type { PrintedLocation } from './location';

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

/**
 * Marks a location from one of React Native's records as 0-based. On line 1 of a bundle the column
 * is taken for a bytecode offset, since Metro's JavaScript output has many lines.
 */
export function zeroBased(location: PrintedLocation): PrintedLocation {
  if (location.column === null) return location;
  const isOffset = location.line === 1 && (location.file === null || isMetroBundle(location.file));
  return { ...location, columnBase: 0, ...(isOffset && { columnUnit: 'bytecode' }) };
}
