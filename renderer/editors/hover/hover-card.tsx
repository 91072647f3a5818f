import { type CSSProperties, type ReactNode, useEffect, useState } from 'react';
import type { Link } from '../../../app/api/views';
import { ClippedPath } from '../../design/clipped-path';
import { Verdict } from '../../design/verdict';
import type { Box } from '../monaco/boxes';
import { useEnclosingFunction } from './use-enclosing-function';
import './hover-card.css';

interface Props {
  readonly link: Link;
  readonly beside: Box;
}

/**
 * The card waits until the mouse is still, because it covers code and finding the function's name
 * parses a file.
 */
const SHOW_DELAY_MILLISECONDS = 450;
const MAX_BINDINGS = 6;
const MAX_WIDTH = 340;
const GAP = 8;
const MIN_SPACE_ABOVE = 200;

function placeBeside({ left, top, bottom }: Box): CSSProperties {
  const across = { left: Math.min(left, innerWidth - MAX_WIDTH - GAP), maxWidth: MAX_WIDTH };
  // Prefer the space above, because the connector starts at the bottom of the box.
  return top > MIN_SPACE_ABOVE
    ? { ...across, bottom: innerHeight - top + GAP }
    : { ...across, top: bottom + GAP };
}

function Card({ link, beside }: Props): ReactNode {
  const { original, match, reasons, bindings } = link;
  const enclosing = useEnclosingFunction(original);
  return (
    <div className="hover-card" role="tooltip" style={placeBeside(beside)}>
      <div className="hover-head">
        <span className="code clipped">
          {original ? (
            <ClippedPath path={original.source.displayName} position={original.position} />
          ) : (
            'No source'
          )}
        </span>
        <Verdict match={match} reasons={reasons} />
      </div>
      <dl>
        {original?.name && <Detail term="Name" text={original.name} />}
        {enclosing && <Detail term="Function" text={enclosing} />}
        {bindings.slice(0, MAX_BINDINGS).map(({ name, expression }, index) => (
          <Detail
            key={name}
            term={index === 0 ? 'Variables' : ''}
            text={`${name} → ${expression ?? '(unavailable)'}`}
          />
        ))}
      </dl>
      {bindings.length > MAX_BINDINGS && (
        <p className="quiet">The Variables panel lists all {bindings.length}.</p>
      )}
      {reasons[0] && <p className="quiet">{reasons[0].text}</p>}
    </div>
  );
}

function Detail({ term, text }: { readonly term: string; readonly text: string }): ReactNode {
  return (
    <>
      <dt className="quiet">{term}</dt>
      <dd className="code clipped">{text}</dd>
    </>
  );
}

export function HoverCard(props: Props): ReactNode {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), SHOW_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return isDue && <Card {...props} />;
}
