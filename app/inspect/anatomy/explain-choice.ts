import type { Hop } from '../../artifacts/lookup/hop';
import {
  comparePositions,
  formatGenerated,
  formatPosition,
  type Position,
} from '../../base/position';
import { plural } from '../../base/wording/quantities';
import type { Mapping } from '../../maps/map-section';

function sharesStart({ section, index, start }: Mapping): boolean {
  const neighbours = [section.mapping(index - 1), section.mapping(index + 1)];
  return neighbours.some((other) => other && comparePositions(other.start, start) === 0);
}

function whyNone({ landing }: Hop, asked: string): string {
  switch (landing) {
    case 'past-file':
      return `${asked} is past the end of its line in the generated file, so no segment applies.`;
    case 'past-map':
      return `${asked} is on a line after the map’s last segment, so no segment applies.`;
    case 'unreadable-section':
      return `${asked} is in a section that cannot be read. See the Problems panel for the cause.`;
    case 'damaged-map':
      return `A malformed segment comes at or before ${asked}. Each segment is relative to the one before, so nothing after it can be decoded. See the Problems panel.`;
    default:
      return `No segment starts at or before ${asked}, so a look-up finds nothing.`;
  }
}

function whyThis(hop: Hop, mapping: Mapping, format: (position: Position) => string): string {
  const { stage, position, landing, original } = hop;
  const asked = format(position);
  const order = comparePositions(mapping.start, position);
  if (order === 0) {
    const tie = sharesStart(mapping)
      ? ' Others start there too, and a look-up takes the first.'
      : '';
    return `A look-up of ${asked} takes this segment because it starts exactly there.${tie}`;
  }
  if (order > 0) {
    return `Only indentation lies between ${asked} and the first segment of its line, so a look-up takes that.`;
  }

  const bound = 'the last that starts before it (the greatest lower bound)';
  if (landing === 'range' && original) {
    return `A look-up of ${asked} takes this segment, ${bound}. It is a range, so the distance carries over to ${formatPosition(original.position)}.`;
  }
  if (mapping.start.line !== position.line) {
    return `No segment starts before ${asked} on its line. This is the last of an earlier line, so it may have nothing to do with that code.`;
  }
  const unit = stage.addressing === 'bytes' ? 'byte' : 'column';
  const distance = plural(position.column - mapping.start.column, unit);
  return `No segment starts at ${asked}, so a look-up takes ${bound}, ${distance} earlier.`;
}

/**
 * Explains why a lookup chose its segment. `shown` is the segment on screen, which differs if the
 * user picked another.
 */
export function explainChoice(hop: Hop, shown: Mapping | null): string {
  const format = (position: Position): string => formatGenerated(position, hop.stage.addressing);
  const asked = format(hop.position);
  const { mapping } = hop;
  if (shown && shown.start.column < 0) return 'Its column is negative, so no look-up can find it.';
  if (!mapping) return whyNone(hop, asked);
  if (shown && (shown.section !== mapping.section || shown.index !== mapping.index)) {
    return shown.section === mapping.section
      ? `Several segments start at ${asked}. A look-up of that position takes the first of them, not this one.`
      : `A later section covers ${asked}, so no look-up takes this segment.`;
  }
  return whyThis(hop, mapping, format);
}
