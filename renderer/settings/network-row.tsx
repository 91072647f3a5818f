import { ArrowRight, KeyRound, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  headerNameProblem,
  prefixProblem,
  targetProblem,
  variableProblem,
} from '../../app/api/network-problems';
import { Button } from '../design/button';
import { type HeaderDraft, type NetworkDraft, newHeader, takesHeaders } from './network-drafts';
import { NetworkField } from './network-field';

interface Props<Value> {
  readonly value: Value;
  /** Null removes the row. */
  readonly onChange: (value: Value | null) => void;
}

export function replaced<Row>(rows: readonly Row[], old: Row, now: Row | null): Row[] {
  return rows.flatMap((row) => (row === old ? (now ?? []) : row));
}

function HeaderRow({ value, onChange }: Props<HeaderDraft>): ReactNode {
  return (
    <div className="network-row network-header">
      <NetworkField
        isFirst
        label="Header name"
        placeholder="Authorization"
        value={value.name}
        problemOf={headerNameProblem}
        onCommit={(name) => onChange({ ...value, name })}
      />
      <span className="network-separator quiet">from the variable</span>
      <NetworkField
        label="Environment variable that holds its value"
        placeholder="SYMBOLS_TOKEN"
        value={value.variable}
        problemOf={variableProblem}
        onCommit={(variable) => onChange({ ...value, variable })}
      />
      <Button icon={X} look="icon" label="Remove header" onClick={() => onChange(null)} />
    </div>
  );
}

export function NetworkRow(
  props: Props<NetworkDraft> & { noun: string; example: string },
): ReactNode {
  const { value, onChange, noun, example } = props;
  const { headers } = value;
  return (
    <>
      <div className="network-row">
        <NetworkField
          isFirst
          label={`URL of the ${noun}`}
          placeholder={example}
          value={value.url}
          problemOf={prefixProblem}
          onCommit={(url) => onChange({ ...value, url })}
        />
        {value.list === 'rewrites' && (
          <>
            <ArrowRight className="network-separator quiet" aria-hidden />
            <NetworkField
              label="Private URL or folder to read instead"
              placeholder="Private URL or folder"
              value={value.to}
              problemOf={targetProblem}
              onCommit={(to) => onChange({ ...value, to })}
            />
          </>
        )}
        <Button
          icon={KeyRound}
          look="icon"
          label="Add a header"
          disabled={!takesHeaders(value)}
          onClick={() => onChange({ ...value, headers: [...headers, newHeader()] })}
        />
        <Button icon={X} look="icon" label={`Remove ${noun}`} onClick={() => onChange(null)} />
      </div>
      {takesHeaders(value) &&
        headers.map((header) => (
          <HeaderRow
            key={header.key}
            value={header}
            onChange={(now) => onChange({ ...value, headers: replaced(headers, header, now) })}
          />
        ))}
    </>
  );
}
