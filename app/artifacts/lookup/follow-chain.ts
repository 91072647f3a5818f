import type { Reason } from '../../base/failure';
import type { Position } from '../../base/position';
import type { OriginalLocation } from '../../maps/map-section';
import { type Hop, hop } from './hop';
import type { Stage } from './stage';

/** A place in a source, with the stage whose map lists that source. */
export interface Destination extends OriginalLocation {
  readonly stage: Stage;
}

/**
 * The lookups that lead from a generated position to its original, one for each map in the chain.
 */
export interface MappingPath {
  readonly first: Hop;
  readonly last: Hop;
  readonly hops: readonly Hop[];
  readonly destination: Destination | null;
  /** Why the chain ended before its last map. */
  readonly stop: Reason | null;
}

/** Follows a place in one stage's source to the end of the chain. */
export function followSource(place: Destination): Destination | null {
  const next = place.stage.next(place.source).stage;
  return next ? followChain(next, place.position).destination : place;
}

export function followChain(stage: Stage, position: Position, hasColumn = true): MappingPath {
  return followHop(hop(stage, position, hasColumn));
}

export function followHop(first: Hop): MappingPath {
  const hops = [first];
  let last = first;
  while (last.original) {
    const next = last.stage.next(last.original.source);
    if (!next.stage) {
      const name = hops.findLast((step) => step.original?.name)?.original?.name ?? null;
      const { source, position } = last.original;
      const destination = { source, position, name, stage: last.stage };
      return { first, last, hops, destination, stop: next.stop };
    }
    last = hop(next.stage, last.original.position, true);
    hops.push(last);
  }
  return { first, last, hops, destination: null, stop: null };
}
