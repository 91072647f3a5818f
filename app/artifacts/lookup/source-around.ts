import { fromText, type Peek } from '../../base/text/peek';
import { STATEMENT_REACH } from '../../base/text/statement';
import type { Destination } from './follow-chain';

/** The original code around a place. Null where its source cannot be read. */
export function sourceAround(place: Destination | null): Peek | null {
  const file = place?.stage.original(place.source);
  return place && file?.ok ? fromText(file.value).peek(place.position, STATEMENT_REACH) : null;
}
