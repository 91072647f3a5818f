import { X } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { indexAfterKey } from '../design/list-keys';
import { removeFromHistory } from './history-actions';
import type { HistoryRow } from './history-rows';
import './history.css';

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
  function onKeyDown(event: KeyboardEvent<HTMLElement>, row: HistoryRow, index: number): void {
    const list = event.currentTarget.closest('ul');
    const removes = event.key === 'Delete' || event.key === 'Backspace';
    const neighbour = index + 1 < rows.length ? index + 1 : index - 1;
    const target = removes ? neighbour : indexAfterKey(event.key, index, rows.length);
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    list?.querySelectorAll<HTMLElement>('.history-entry')[target]?.focus();
    if (removes) removeFromHistory(row);
  }

  return (
    <ul className="history-list" aria-label={label}>
      {rows.map((row, index) => (
        <li key={row.id}>
          <button
            type="button"
            className="history-entry"
            title={[row.title, row.subtitle, row.detail].filter(Boolean).join('\n')}
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => onOpen(row.id)}
            onKeyDown={(event) => onKeyDown(event, row, index)}
          >
            <row.icon />
            <span className="clipped history-title">
              {row.title}
              {row.subtitle && <span className="quiet"> {row.subtitle}</span>}
            </span>
            <span className="history-detail quiet">
              <When time={row.time} />
              <span className="clipped">{row.detail}</span>
            </span>
          </button>
          <button
            type="button"
            className="button button-icon history-remove"
            title="Remove from the history (Delete)"
            aria-label="Remove from the history"
            tabIndex={-1}
            onClick={() => removeFromHistory(row)}
          >
            <X />
          </button>
        </li>
      ))}
    </ul>
  );
}
