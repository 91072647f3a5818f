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

/** The card waits for the mouse to rest, since it covers code, and naming a function parses a file. */
const REST_MILLISECONDS = 450;
const MAX_BINDINGS = 6;
const WIDEST = 340;
const GAP = 8;

function placeBeside({ left, top, bottom }: Box): CSSProperties {
  const across = { left: Math.min(left, innerWidth - WIDEST - GAP), maxWidth: WIDEST };
  // Above where there is room, since the connector leaves from below.
  return top > 200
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
        <Verdict match={match} />
      </div>
      <dl>
        {original?.name && <Fact term="Name" text={original.name} />}
        {enclosing && <Fact term="Function" text={enclosing} />}
        {bindings.slice(0, MAX_BINDINGS).map(({ name, expression }, index) => (
          <Fact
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

function Fact({ term, text }: { readonly term: string; readonly text: string }): ReactNode {
  return (
    <>
      <dt className="quiet">{term}</dt>
      <dd className="code clipped">{text}</dd>
    </>
  );
}

export function HoverCard(props: Props): ReactNode {
  const [hasRested, setRested] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setRested(true), REST_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return hasRested && <Card {...props} />;
}
