import type { ReactNode } from 'react';
import { useSelectionStore } from '../core/selection/selection-store';
import { Note } from './note';
import { selectedLink } from './selected';

export function VariablesTab(): ReactNode {
  const bindings = useSelectionStore(selectedLink)?.bindings;
  if (!bindings?.length) {
    return (
      <Note>
        The map records no variables here. They come from its “scopes” field, which swc and webpack
        can write.
      </Note>
    );
  }
  return (
    <table className="inspector-table" aria-label="Variables at the selection">
      <thead>
        <tr>
          <th>Variable</th>
          <th className="inspector-wide">In the generated code</th>
          <th>Scope</th>
        </tr>
      </thead>
      <tbody>
        {bindings.map(({ name, expression, scope }) => (
          <tr key={name}>
            <td className="code">{name}</td>
            <td className={expression === null ? 'quiet' : 'code inspector-wide'}>
              {expression ?? 'unavailable'}
            </td>
            <td className="quiet">{scope}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
