import { attempt } from '../../base/failure';
import { lastAtOrBefore, type Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import type { TextFile } from '../../base/text/text-file';
import type { MapSource } from '../map-source';
import { VlqReader } from '../segments/vlq';
import type { SourceMap } from '../source-map';

// React Native's additions: Metro's function maps and RAM bundles, and Hermes's function offsets.

interface FunctionStart extends Position {
  readonly name: unknown;
}

const functionMaps = new WeakMap<MapSource, FunctionStart[]>();

function readFunctionMap({ section, indexInSection }: MapSource): FunctionStart[] {
  const table = section.json.get('x_facebook_sources')?.items()[indexInSection]?.items()[0];
  const names = table?.get('names')?.asArray() ?? [];
  const starts: FunctionStart[] = [];
  let line = 0;
  let name = 0;
  // Unlike in `mappings`, a semicolon only resets the column. The third number is the line delta.
  for (const group of table?.get('mappings')?.asString()?.split(';') ?? []) {
    let column = 0;
    for (const segment of group.split(',').filter(Boolean)) {
      const [columnStep = 0, nameStep = 0, lineStep = 0] = new VlqReader(segment).rest('signed');
      column += columnStep;
      name += nameStep;
      line += lineStep;
      starts.push({ line, column, name: names[name] });
    }
  }
  return starts;
}

/** Metro's name for the function at an original position, such as `Cart#total` or `<global>`. */
export function metroFunctionAt(source: MapSource, position: Position): string | null {
  const starts = getOrCompute(functionMaps, source, () => {
    const read = attempt(() => readFunctionMap(source));
    return read.ok ? read.value : [];
  });
  const name = starts[lastAtOrBefore(starts, position)]?.name;
  return typeof name === 'string' ? name : null;
}

/**
 * Each extra segment of a RAM bundle has its own map. To treat them as sections of one map, segment
 * N is placed at line N times this number.
 */
export const LINES_PER_RAM_SEGMENT = 10_000_000;

/** A module's file name in a frame: `12.js`, or `seg-3_12.js` for module 12 of segment 3. */
const RAM_MODULE = /^(?:seg-(\d+)_)?(\d+)\.js$/;

export function isRamModuleName(fileName: string): boolean {
  return RAM_MODULE.test(fileName);
}

/** The generated line where a RAM bundle's module starts, given the module's file name. */
export function ramModuleLine(map: SourceMap, fileName: string): number | null {
  const [, segment = '0', module] = RAM_MODULE.exec(fileName) ?? [];
  if (module === undefined) return null;
  const json = segment === '0' ? map.json : map.json.get('x_facebook_segments')?.get(segment);
  const line = json?.get('x_facebook_offsets')?.items()[Number(module)]?.asNumber() ?? null;
  return line === null ? null : line + Number(segment) * LINES_PER_RAM_SEGMENT;
}

/** An address in Hermes bytecode, as a minidump gives it. */
export interface HermesAddress {
  readonly segment: number;
  readonly functionId: number;
  readonly offset: number;
}

export function hermesPosition(map: SourceMap, address: HermesAddress): Position | null {
  const offsets = map.json.get('x_hermes_function_offsets')?.get(String(address.segment));
  const start = offsets?.items()[address.functionId]?.asNumber() ?? null;
  return start === null ? null : { line: address.segment, column: start + address.offset };
}

/** Whether the map's generated positions are offsets in Hermes bytecode. */
export function describesBytecode(map: SourceMap): boolean {
  return map.json.get('x_hermes_function_offsets') !== undefined;
}

/**
 * Whether original columns count UTF-8 bytes, as they do in a map straight from the Hermes
 * compiler. Such a map has no names. A map that was composed with Metro's has names, and counts
 * UTF-16 units.
 */
export function countsSourceBytes(map: SourceMap): boolean {
  return describesBytecode(map) && map.sections[0]?.names.at(0) === null;
}

/** Converts an original position to UTF-16 columns, if its map counts bytes. */
export function inUtf16(map: SourceMap, source: TextFile, position: Position): Position {
  return countsSourceBytes(map) ? source.fromUtf8Column(position) : position;
}
