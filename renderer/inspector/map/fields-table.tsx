import { type ReactNode, useCallback } from 'react';
import { host } from '../../host';
import { NoReply } from '../note';
import { useLatestReply } from '../use-latest-reply';

export function FieldsTable({ build }: { readonly build: string }): ReactNode {
  const fields = useLatestReply(useCallback(() => host.call('mapFields', { build }), [build]));
  if (!fields?.ok) return <NoReply reply={fields} waiting="Reading the map…" />;
  return (
    <table className="inspector-table" aria-label="Fields of the map">
      <thead>
        <tr>
          <th>Field</th>
          <th className="inspector-wide">Value</th>
          <th>Size</th>
          <th>Standing</th>
        </tr>
      </thead>
      <tbody>
        {fields.value.map(({ name, summary, size, standing }) => (
          <tr key={name}>
            <td className="code">{name}</td>
            <td className="code inspector-wide">{summary}</td>
            <td className="quiet">{size}</td>
            <td className="quiet">{standing}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
