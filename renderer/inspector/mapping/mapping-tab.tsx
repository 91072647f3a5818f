import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { SegmentAnatomy } from '../../../app/api/segments';
import { formatCount } from '../../../app/base/wording/quantities';
import { useSelectionStore } from '../../core/selection/selection-store';
import { Button } from '../../design/button';
import { host } from '../../host';
import { chosenSegmentIndex, selectSegment, useChosenSegmentIndex } from '../inspector-store';
import { NoReply, Note } from '../note';
import { selectedPosition } from '../selected';
import { useLatestReply } from '../use-latest-reply';
import { DecodingTable } from './decoding-table';
import { MappingsStrip } from './mappings-strip';
import { Positions } from './positions';
import { useStepKeys } from './use-step-keys';
import './mapping.css';

function Anatomy({
  build,
  anatomy,
}: {
  readonly build: string;
  readonly anatomy: SegmentAnatomy;
}): ReactNode {
  const { segment, total, addressing, why } = anatomy;

  function step(by: 1 | -1): void {
    // A held key repeats faster than the replies arrive, so step from the last chosen index.
    const chosen = chosenSegmentIndex();
    const neighbour = by === 1 ? anatomy.next : anatomy.previous;
    const index = chosen === null ? neighbour : chosen + by;
    if (index !== null && index >= 0 && index < total) selectSegment(build, index);
  }
  const root = useStepKeys(step);

  return (
    <div ref={root} className="mapping">
      <div className="inspector-toolbar">
        <span className="mapping-steps">
          <Button
            icon={ChevronLeft}
            label="Previous segment"
            look="icon"
            onClick={() => step(-1)}
          />
          <Button icon={ChevronRight} label="Next segment" look="icon" onClick={() => step(1)} />
        </span>
        <h2>
          {segment ? `Segment ${formatCount(segment.index + 1)}` : 'No segment'}
          {segment && <span className="quiet"> of {formatCount(total)}</span>}
        </h2>
        {segment?.written ? (
          <MappingsStrip
            written={segment.written}
            onChoose={(index) => selectSegment(build, index)}
          />
        ) : (
          <span className="spacer" />
        )}
        <span className="mapping-keys quiet">
          <kbd>[</kbd> <kbd>]</kbd> to step
        </span>
      </div>
      {segment && (
        <div className="mapping-body">
          {segment.written && <DecodingTable written={segment.written} />}
          <Positions segment={segment} addressing={addressing} />
        </div>
      )}
      <p className="mapping-why" aria-live="polite">
        {[why, ...(segment?.remarks ?? [])].join(' ')}
      </p>
    </div>
  );
}

/** Decodes the selected segment step by step. */
export function MappingTab({ build }: { readonly build: string }): ReactNode {
  const chosenIndex = useChosenSegmentIndex();
  const position = useSelectionStore(selectedPosition);
  const at = chosenIndex ?? position;
  const reply = useLatestReply(
    useMemo(
      () => (at === null ? null : () => host.call('segmentAnatomy', { build, at })),
      [build, at],
    ),
  );
  if (at === null)
    return (
      <Note>
        No generated code is selected. Click mapped code in an editor to decode its segment.
      </Note>
    );
  if (!reply?.ok) return <NoReply reply={reply} waiting="Finding the segment…" />;
  return <Anatomy build={build} anatomy={reply.value} />;
}
