import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChangesAnswer } from '../../../app/api/changes';

export function ChangesText({ answer }: { readonly answer: ChangesAnswer }): ReactNode {
  const [opening, ...rest] = answer.sentences;
  return (
    <div className="changes-text" aria-live="polite">
      <p>
        <strong>{opening}</strong> {rest.join(' ')}
      </p>
      {answer.warnings.map((text) => (
        <p key={text} className="changes-warning">
          <TriangleAlert />
          {text}
        </p>
      ))}
    </div>
  );
}
