import { CaseSensitive, type LucideIcon, Regex, WholeWord } from 'lucide-react';
import type { KeyboardEvent, ReactNode, Ref } from 'react';
import type { Query } from '../../app/api/calls/query';
import './query-field.css';

interface Props {
  readonly value: Query;
  /** Also the placeholder. */
  readonly label: string;
  readonly isInvalid?: boolean;
  readonly onChange: (query: Query) => void;
  readonly onKeyDown?: (event: KeyboardEvent<HTMLInputElement>) => void;
  readonly ref?: Ref<HTMLInputElement>;
}

const OPTIONS: ReadonlyArray<[Exclude<keyof Query, 'text'>, LucideIcon, title: string]> = [
  ['matchCase', CaseSensitive, 'Match case'],
  ['wholeWord', WholeWord, 'Match whole word'],
  ['isPattern', Regex, 'Use a regular expression'],
];

/** A search field, with toggles for case, whole words and regular expressions. */
export function QueryField({
  value,
  label,
  isInvalid,
  onChange,
  onKeyDown,
  ref,
}: Props): ReactNode {
  return (
    <div className="query-field">
      <input
        ref={ref}
        type="text"
        aria-label={label}
        aria-invalid={isInvalid}
        placeholder={label}
        spellCheck={false}
        autoComplete="off"
        value={value.text}
        onChange={(event) => onChange({ ...value, text: event.target.value })}
        onKeyDown={onKeyDown}
      />
      {OPTIONS.map(([option, Icon, title]) => (
        <button
          key={option}
          type="button"
          title={title}
          aria-label={title}
          aria-pressed={value[option]}
          onClick={() => onChange({ ...value, [option]: !value[option] })}
        >
          <Icon />
        </button>
      ))}
    </div>
  );
}
