import type { Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import { lastWhere } from '../../base/support/search';
import type { Mapping, MapSection } from '../../maps/map-section';
import type { SourceMap } from '../../maps/source-map';

const known = new WeakMap<SourceMap, Numbering>();

/** Numbers a map's segments from 0, in the order of the generated code, through all sections. */
export class Numbering {
  readonly total: number;
  private readonly firstNumbers = new Map<MapSection, number>();

  private constructor(private readonly map: SourceMap) {
    let total = 0;
    for (const section of map.sections) {
      this.firstNumbers.set(section, total);
      total += section.segments().count;
    }
    this.total = total;
  }

  static of(map: SourceMap): Numbering {
    return getOrCompute(known, map, () => new Numbering(map));
  }

  firstOf(section: MapSection | undefined): number {
    return (section && this.firstNumbers.get(section)) ?? 0;
  }

  numberOf({ section, index }: Mapping): number {
    return this.firstOf(section) + index;
  }

  at(number: number): Mapping | null {
    const { sections } = this.map;
    const section =
      sections[lastWhere(sections.length, (at) => this.firstOf(sections[at]) <= number)];
    return section?.mapping(number - this.firstOf(section)) ?? null;
  }

  /** How many segments start at or before a position. */
  countUpTo(position: Position): number {
    const section = this.map.sectionAt(position);
    if (!section) return 0;
    return this.firstOf(section) + section.segments().lastAtOrBefore(section.toLocal(position)) + 1;
  }
}
