import { type ReactNode, useEffect, useRef } from 'react';
import {
  describeFolded,
  describeNameOrigin,
  formatRawFrame,
  formatRawLocation,
} from '../../app/api/present/frame-text';
import { isMismatch, plainVerdictOf } from '../../app/api/present/verdict-text';
import type { Frame } from '../../app/api/report';
import { ClippedPath } from '../design/clipped-path';
import { Verdict } from '../design/verdict';

interface Props {
  readonly frame: Frame;
  readonly isSelected: boolean;
  readonly reasons: readonly string[];
  readonly onSelect: () => void;
}

function FrameLocation({ frame }: { readonly frame: Frame }): ReactNode {
  const { original, raw } = frame;
  if (!original) return <div className="frame-raw code clipped">{formatRawLocation(raw)}</div>;
  return (
    <>
      <div className="code">
        <ClippedPath path={original.source.displayName} position={original.position} />
      </div>
      <div className="frame-raw code clipped" title={raw.text}>
        {formatRawFrame(frame)}
      </div>
    </>
  );
}

export function FrameRow({ frame, isSelected, reasons, onSelect }: Props): ReactNode {
  const row = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);
  const { folded, raw, label } = frame;
  const verdict = plainVerdictOf(frame);
  const doubt = isMismatch(verdict) ? 'frame-mismatch' : `frame-${frame.match}`;
  const naming = describeNameOrigin(frame);

  return (
    <button
      ref={row}
      type="button"
      className={`frame ${doubt} ${frame.isLibrary ? 'frame-library' : ''}`}
      aria-current={isSelected}
      tabIndex={isSelected ? 0 : -1}
      onClick={onSelect}
    >
      <div className="frame-head">
        {raw.isAsync && <span className="quiet">async</span>}
        <span className="frame-label clipped" title={naming ? `${label} (${naming})` : label}>
          {label}
        </span>
        <Verdict match={frame.match} reasons={frame.reasons} />
      </div>
      <FrameLocation frame={frame} />
      {naming && frame.nameOrigin !== 'source' && <div className="frame-raw">{naming}</div>}
      {folded.length > 0 && (
        <div className="frame-raw" title={folded.map(({ text }) => text).join('\n')}>
          {describeFolded(frame)}
        </div>
      )}
      {reasons.map((text) => (
        <p key={text} className="frame-reason">
          {text}
        </p>
      ))}
    </button>
  );
}
