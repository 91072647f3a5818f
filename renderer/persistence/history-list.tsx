import { type LucideIcon, X } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { indexAfterKey } from '../design/list-keys';
import { removeFromHistory } from './history-actions';
import './history.css';

export interface HistoryRow {
  readonly id: string;
  readonly icon: LucideIcon;
  readonly title: string;
  readonly detail: string;
  readonly time: string;
}

interface Props {
  readonly label: string;
  readonly rows: readonly HistoryRow[];
  readonly onOpen: (id: string) => void;
}

const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

function When({ time }: { readonly time: string }): ReactNode {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return (
    <time dateTime={time} title={date.toLocaleString()}>
      {(isToday ? CLOCK : DAY).format(date)}
    </time>
  );
}

/** The list is a single tab stop. The arrow keys move, Enter opens, and Delete removes. */
export function HistoryList({ label, rows, onOpen }: Props): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLElement>, id: string, index: number): void {
    const list = event.currentTarget.closest('ul');
    const removes = event.key === 'Delete' || event.key === 'Backspace';
    const neighbour = index + 1 < rows.length ? index + 1 : index - 1;
    const target = removes ? neighbour : indexAfterKey(event.key, index, rows.length);
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    list?.querySelectorAll<HTMLElement>('.history-entry')[target]?.focus();
    if (removes) removeFromHistory(id);
  }

  return (
    <ul className="history-list" aria-label={label}>
      {rows.map(({ id, icon: Icon, title, detail, time }, index) => (
        <li key={id}>
          <button
            type="button"
            className="history-entry"
            title={`${title}\n${detail}`}
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => onOpen(id)}
            onKeyDown={(event) => onKeyDown(event, id, index)}
          >
            <Icon />
            <span className="clipped history-title">{title}</span>
            <span className="history-detail quiet">
              <When time={time} />
              <span className="clipped">{detail}</span>
            </span>
          </button>
          <button
            type="button"
            className="button button-icon history-remove"
            title="Remove from the history (Delete)"
            aria-label="Remove from the history"
            tabIndex={-1}
            onClick={() => removeFromHistory(id)}
          >
            <X />
          </button>
        </li>
      ))}
    </ul>
  );
}
