import { type ReactNode, useEffect, useRef } from 'react';
import type { Frame } from '../../app/api/report';
import { formatPosition } from '../../app/position';
import { formatRawPlace } from '../../app/present/frame-text';
import { plural } from '../../app/present/quantities';
import { Verdict } from '../design/verdict';

interface Props {
  readonly frame: Frame;
  readonly isSelected: boolean;
  /** False where the frame above has just said the same. */
  readonly showsReasons: boolean;
  readonly onSelect: () => void;
}

function Place({ frame: { original, raw, isInlined } }: { readonly frame: Frame }): ReactNode {
  if (!original) return <div className="frame-raw code clipped">{formatRawPlace(raw)}</div>;
  const path = original.source.displayName;
  const nameStart = path.lastIndexOf('/') + 1;
  return (
    <>
      <div className="frame-place code" title={path}>
        <span className="clipped quiet">{path.slice(0, nameStart)}</span>
        <span>
          {path.slice(nameStart)}:{formatPosition(original.position)}
        </span>
      </div>
      <div className="frame-raw code clipped" title={raw.text}>
        {isInlined ? 'inlined in' : 'was'} {raw.function ?? '(anonymous)'} at {formatRawPlace(raw)}
      </div>
    </>
  );
}

export function FrameRow({ frame, isSelected, showsReasons, onSelect }: Props): ReactNode {
  const row = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);

  return (
    <button
      ref={row}
      type="button"
      role="option"
      className={`frame frame-${frame.match} ${frame.isLibrary ? 'frame-library' : ''}`}
      aria-selected={isSelected}
      tabIndex={isSelected ? 0 : -1}
      onClick={onSelect}
    >
      <div className="frame-head">
        {frame.raw.isAsync && <span className="quiet">async</span>}
        <span className="frame-label clipped" title={frame.label}>
          {frame.label}
        </span>
        <Verdict match={frame.match} />
      </div>
      <Place frame={frame} />
      {frame.folded.length > 0 && (
        <div className="frame-raw" title={frame.folded.map(({ text }) => text).join('\n')}>
          with {plural(frame.folded.length, 'frame')} of the compiler's own
        </div>
      )}
      {showsReasons &&
        frame.reasons.map(({ text }) => (
          <p key={text} className="frame-reason">
            {text}
          </p>
        ))}
    </button>
  );
}
