import { CircleX, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LogSummary } from '../../../app/api/groups';
import type { Fact } from '../../../app/api/present/crash-facts';
import { describeDoubted, describeUnresolved, logFacts } from '../../../app/api/present/group-text';
import { formatInterval } from '../../../app/api/present/time-text';
import { choosePaths } from '../../core/workspace/workspace-store';
import { Button } from '../../design/button';
import { DoubtBanner } from '../doubt-banner';
import { TimeChart } from './time-chart';

export function Facts({ facts }: { readonly facts: readonly Fact[] }): ReactNode {
  if (facts.length === 0) return null;
  return (
    <dl className="log-facts">
      {facts.map(([label, text]) => (
        <div key={label}>
          <dt className="quiet">{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What holds for the whole log: its warnings, releases and times. */
export function LogOverview({ summary }: { readonly summary: LogSummary }): ReactNode {
  const { timeline, doubtedBuilds, unresolved } = summary;
  const facts = logFacts(summary);
  if (facts.length + doubtedBuilds.length + unresolved === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a small window
    <section className="log-overview" aria-label="About the log" tabIndex={0}>
      <DoubtBanner choices={doubtedBuilds} lead={describeDoubted(summary)} />
      {unresolved > 0 && (
        <div className="log-unresolved tone-caution">
          <CircleX />
          <p className="spacer">{describeUnresolved(summary)}</p>
          <Button icon={FolderOpen} label="Open a release…" onClick={() => choosePaths('folder')} />
        </div>
      )}
      {facts.length > 0 && (
        <div className="log-totals">
          <Facts facts={facts} />
          {timeline && timeline.counts.length > 1 && (
            <figure>
              <TimeChart timeline={timeline} />
              <figcaption className="quiet">Each bar is {formatInterval(timeline)}</figcaption>
            </figure>
          )}
        </div>
      )}
    </section>
  );
}
