import { type ReactNode, useCallback } from 'react';
import { host } from '../host';
import { useReply } from '../host/use-reply';

export function MapTab({ build }: { readonly build: string }): ReactNode {
  const fields = useReply(useCallback(() => host.call('mapFields', { build }), [build]));
  if (!fields) return null;
  if (!fields.ok) return <p className="inspector-note">{fields.error.text}</p>;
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
