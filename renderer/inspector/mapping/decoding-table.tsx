import type { ReactNode } from 'react';
import type { EncodedSegment, SegmentField } from '../../../app/api/segments';
import { FIELDS } from './fields';

const BITS_PER_DIGIT = 6;

/**
 * Wide enough for a VLQ of two digits, so that the columns keep their width from one segment to the
 * next.
 */
const WIDTHS = {
  field: 112,
  text: 44,
  base64: 56,
  bits: 136,
  binary: 92,
  delta: 50,
  before: 78,
  after: 56,
};

function toBits(digit: number): string {
  return digit.toString(2).padStart(BITS_PER_DIGIT, '0');
}

/** A digit without its continuation bit, and the first digit also without its sign bit. */
function payloadBits(bits: string, digitIndex: number): string {
  return digitIndex === 0 ? bits.slice(1, -1) : bits.slice(1);
}

function withMinus(value: number): string {
  return String(value).replace('-', '−');
}

/** Each digit's top bit says whether another follows. The first digit's lowest bit is the sign. */
function Bits({ digits }: Pick<SegmentField, 'digits'>): ReactNode {
  return digits.map(toBits).map((bits, digitIndex) => (
    <span key={digitIndex} className="mapping-digit">
      <span
        className="bit-continuation"
        title={bits[0] === '1' ? 'Another digit follows' : 'The last digit'}
      >
        {bits[0]}
      </span>
      {payloadBits(bits, digitIndex)}
      {digitIndex === 0 && (
        <span className="bit-sign" title={bits[5] === '1' ? 'Negative' : 'Positive'}>
          {bits[5]}
        </span>
      )}
    </span>
  ));
}

/** The value in binary: the payload bits of each digit, with the last digit first. */
function valueBits({ digits }: SegmentField): string {
  const groups = digits.map((digit, digitIndex) => payloadBits(toBits(digit), digitIndex));
  return groups.reverse().join(' ');
}

function FieldCells({
  field,
  isReset,
}: {
  readonly field: SegmentField;
  readonly isReset: boolean;
}): ReactNode {
  const { characters, digits, delta, before, after } = field;
  return (
    <>
      <td>
        <span className="mapping-characters">{characters}</span>
      </td>
      <td>{digits.join(' ')}</td>
      <td>
        <Bits digits={digits} />
      </td>
      <td className="mapping-binary mapping-number">{valueBits(field)}</td>
      <td className="mapping-number mapping-result">
        {delta < 0 ? withMinus(delta) : `+${delta}`}
      </td>
      <td className="mapping-number quiet">
        {isReset && <small title="Each line’s columns start again from 0">new line </small>}
        {withMinus(before)}
      </td>
      <td className="mapping-number mapping-result">{withMinus(after)}</td>
    </>
  );
}

/** One row for each number of a segment, decoded from left to right. */
export function DecodingTable({ written }: { readonly written: EncodedSegment }): ReactNode {
  const { fields, startsLine } = written;
  return (
    <table className="mapping-table" aria-label="Decoding of the segment">
      <colgroup>
        {Object.entries(WIDTHS).map(([column, width]) => (
          <col key={column} className={`mapping-${column}-column`} style={{ width }} />
        ))}
      </colgroup>
      <thead>
        <tr>
          <td />
          <th>Text</th>
          <th>Base64</th>
          <th>
            <span className="bit-continuation">continue</span> bits{' '}
            <span className="bit-sign">sign</span>
          </th>
          <th className="mapping-binary mapping-number" title="The other bits, last digit first">
            Value
          </th>
          <th className="mapping-number">Delta</th>
          <th className="mapping-number">Total before</th>
          <th className="mapping-number">After</th>
        </tr>
      </thead>
      <tbody>
        {FIELDS.map(({ id, title }, at) => (
          <tr key={id} data-field={id}>
            <th scope="row">{title}</th>
            {fields[at] ? (
              <FieldCells field={fields[at]} isReset={at === 0 && startsLine} />
            ) : (
              <td colSpan={7} className="mapping-absent">
                not written
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
