import { type ReactNode, useId, useState } from 'react';

interface Props {
  readonly label: string;
  readonly placeholder: string;
  readonly value: string;
  readonly problemOf: (text: string) => string | null;
  /** Takes the focus when it appears empty. */
  readonly isFirst?: boolean;
  readonly onCommit: (text: string) => void;
}

/** Commits and validates on Enter or blur, so that a half-typed URL shows no error. */
export function NetworkField(props: Props): ReactNode {
  const { label, placeholder, value, problemOf, isFirst, onCommit } = props;
  const [text, setText] = useState(value);
  const [wasLeft, setWasLeft] = useState(false);
  const problemId = useId();
  const problem = wasLeft ? problemOf(text.trim()) : null;
  const commit = (): void => {
    if (text !== '') setWasLeft(true);
    if (text.trim() !== value) onCommit(text.trim());
  };
  return (
    <div className="network-field">
      <input
        className="field"
        aria-label={label}
        aria-invalid={problem !== null}
        aria-describedby={problem ? problemId : undefined}
        placeholder={placeholder}
        spellCheck={false}
        autoComplete="off"
        // biome-ignore lint/a11y/noAutofocus: the user has just asked for this row.
        autoFocus={isFirst && value === ''}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
      {problem && (
        <p id={problemId} role="alert" className="network-problem">
          {problem}
        </p>
      )}
    </div>
  );
}
