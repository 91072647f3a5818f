import type { ReactNode } from 'react';
import type { EncodedSegment, MappingsToken } from '../../../app/api/segments';
import { FIELDS } from './fields';

interface Props {
  readonly written: EncodedSegment;
  readonly onChoose: (index: number) => void;
}

/** The segment's text within `mappings`, between its neighbours, which can be clicked. */
export function MappingsStrip({ written, onChoose }: Props): ReactNode {
  const neighbour = ({ offset, text, index }: MappingsToken): ReactNode =>
    index === null ? (
      <span key={offset} className={text.includes(';') ? 'mappings-line-end' : undefined}>
        {text}
      </span>
    ) : (
      <button
        key={offset}
        type="button"
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => onChoose(index)}
      >
        {text}
      </button>
    );
  return (
    <figure className="mappings-strip" aria-label="The segment in “mappings”">
      <span className="mappings-before">{written.before.map(neighbour)}</span>
      <mark>
        {FIELDS.map(({ id }, field) => (
          <span key={id} data-field={id}>
            {written.fields[field]?.characters}
          </span>
        ))}
      </mark>
      <span className="mappings-after">{written.after.map(neighbour)}</span>
    </figure>
  );
}
