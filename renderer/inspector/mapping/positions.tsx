import type { ReactNode } from 'react';
import type { DecodedSegment } from '../../../app/api/segments';
import { type Addressing, formatGenerated, toPrinted } from '../../../app/base/position';

interface Props {
  readonly segment: DecodedSegment;
  readonly addressing: Addressing;
}

function OriginalPosition({ segment }: Pick<Props, 'segment'>): ReactNode {
  const { original, kind, originalCode } = segment;
  if (!original) {
    return (
      <dd className="mapping-no-original">
        {kind === 'null'
          ? 'None. This is a null mapping: the code has no source.'
          : 'None. A total is negative, or names a source that the map does not list.'}
      </dd>
    );
  }
  const { line, column } = toPrinted(original.position);
  return (
    <>
      <dd className="mapping-place" title={original.source}>
        <span className="clipped" data-field="source">
          {original.source.split('/').at(-1)}
        </span>
        :<span data-field="line">{line}</span>:<span data-field="original-column">{column}</span>
      </dd>
      {original.name === null ? (
        <dd className="mapping-code clipped">{originalCode}</dd>
      ) : (
        <dd className="mapping-place">
          <span className="clipped" data-field="name" title={originalCode ?? undefined}>
            {original.name}
          </span>
        </dd>
      )}
    </>
  );
}

/** The generated and original positions that the segment decodes to. */
export function Positions({ segment, addressing }: Props): ReactNode {
  const generated = formatGenerated(segment.start, addressing);
  const columnAt = generated.indexOf(':') + 1;
  return (
    <div className="mapping-positions">
      <dl>
        <dt>Generated</dt>
        <dd
          className="mapping-place"
          title="The line is one more than the semicolons before the segment"
        >
          {generated.slice(0, columnAt)}
          <span data-field="column">{generated.slice(columnAt)}</span>
          <span className="mapping-beside mapping-code clipped">{segment.code}</span>
        </dd>
        <dt>Original</dt>
        <OriginalPosition segment={segment} />
      </dl>
      {segment.written && <small>Positions count from 1.</small>}
    </div>
  );
}
