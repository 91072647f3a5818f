import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToolResult } from '../../app/api/tools';
import { formatCount } from '../../app/base/wording/quantities';
import { ToolPath } from './tool-path';

const MAX_WITHOUT_SCROLLING = 2;
const MAX_LISTED = 200;

interface ListProps {
  readonly title: string;
  readonly items: readonly string[];
  readonly draw: (item: string) => ReactNode;
}

function List({ title, items, draw }: ListProps): ReactNode {
  if (items.length === 0) return null;
  const mayScroll = items.length > MAX_WITHOUT_SCROLLING;
  const more = items.length - MAX_LISTED;
  return (
    <section>
      <h3>{title}</h3>
      <ul className="tool-list" aria-label={title} tabIndex={mayScroll ? 0 : undefined}>
        {items.slice(0, MAX_LISTED).map((item) => (
          <li key={item}>{draw(item)}</li>
        ))}
        {more > 0 && <li className="quiet">and {formatCount(more)} more</li>}
      </ul>
    </section>
  );
}

export function ToolOutcome({ summary, written, lost }: ToolResult): ReactNode {
  return (
    <>
      <p className="tool-summary" role="status">
        <CircleCheck />
        {summary}
      </p>
      <List title="Written" items={written} draw={(path) => <ToolPath path={path} />} />
      <List
        title="Not carried over"
        items={lost.map(({ text }) => text)}
        draw={(text) => <p className="tool-lost">{text}</p>}
      />
    </>
  );
}
