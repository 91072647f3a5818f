import type { ReactNode } from 'react';
import type { Timeline } from '../../../app/api/groups';
import { countCrashes } from '../../../app/api/present/group-text';
import { formatInterval, formatSpan, formatTimeAndZone } from '../../../app/api/present/time-text';

/** A short log keeps narrow bars, so that one interval does not look like a long time. */
const MIN_BARS = 12;
const BAR_WIDTH = 0.75;
/** One crash stays visible beside thousands. */
const MIN_HEIGHT = 0.12;

/** A bar for each interval, scaled to the highest. */
export function TimeChart({ timeline }: { readonly timeline: Timeline }): ReactNode {
  const { kind, counts, start, interval } = timeline;
  const most = Math.max(...counts);
  const bars = counts
    .map((count, index) => ({ count, index, height: Math.max(count / most, MIN_HEIGHT) }))
    .filter(({ count }) => count > 0);
  return (
    <svg
      className="time-chart"
      role="img"
      aria-label={`${formatSpan(timeline)}, with up to ${countCrashes(most)} in ${formatInterval(timeline)}`}
      viewBox={`0 0 ${Math.max(counts.length, MIN_BARS)} 1`}
      preserveAspectRatio="none"
    >
      {bars.map(({ count, index, height }) => (
        <rect key={index} x={index} y={1 - height} width={BAR_WIDTH} height={height}>
          <title>
            {`${countCrashes(count)} in ${formatInterval(timeline)} from ${formatTimeAndZone({ kind, milliseconds: start + index * interval })}`}
          </title>
        </rect>
      ))}
    </svg>
  );
}
