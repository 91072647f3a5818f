import { Command } from 'cmdk';
import type { ReactNode } from 'react';
import { Verdict } from '../design/verdict';
import type { PaletteItem } from './palette-items';

interface Props {
  readonly item: PaletteItem;
  readonly onChoose: () => void;
}

function marked(text: string, indexes: readonly number[] = []): ReactNode[] {
  const parts: ReactNode[] = [];
  for (let start = 0, end = 1; start < text.length; end++) {
    const isMarked = indexes.includes(start);
    if (end < text.length && indexes.includes(end) === isMarked) continue;
    const part = text.slice(start, end);
    parts.push(isMarked ? <mark key={start}>{part}</mark> : part);
    start = end;
  }
  return parts;
}

export function PaletteRow({ item, onChoose }: Props): ReactNode {
  const { id, icon: Icon, title, marks, detail, remark, note, shortcut, answer, run } = item;
  return (
    <Command.Item value={id} disabled={!run} onSelect={onChoose}>
      <div className="palette-line">
        {Icon && <Icon />}
        <span className="palette-title clipped">{marked(title, marks?.title)}</span>{' '}
        <span className="palette-detail clipped">{marked(detail ?? '', marks?.detail)}</span>{' '}
        {note && <span className="palette-note clipped">{note}</span>}
        {answer && <Verdict match={answer.match} reasons={answer.reasons} />}
        {shortcut && <kbd>{shortcut}</kbd>}
      </div>
      {remark && <p className="palette-remark">{remark}</p>}
    </Command.Item>
  );
}
