import { type CSSProperties, type ReactNode, useMemo, useRef } from 'react';
import { copyCount, formatShare } from '../../../app/api/present/size-text';
import type { SizeNode } from '../../../app/api/sizes';
import { formatBytes } from '../../../app/base/wording/quantities';
import { useRoom } from '../use-room';
import { type Cell, layOut } from './treemap-layout';

interface Props {
  readonly node: SizeNode;
  readonly total: number;
  /** The selected file, and all that holds it. */
  readonly selected: ReadonlySet<SizeNode>;
  readonly onChoose: (node: SizeNode) => void;
}

const MIN_LABELLED = { width: 30, height: 16 };
/** A narrower cell leaves out a package's scope, and a heading's size. */
const MIN_ROOMY = 150;
const MIN_MARKED = 6;

function canMark({ node, isRest, width, height }: Cell, selected: Props['selected']): boolean {
  if (Math.min(width, height) < MIN_MARKED) return false;
  return isRest ? node.children.some((child) => selected.has(child)) : selected.has(node);
}

function lookOf({ hue, isOpen, node }: Cell): string {
  if (hue === null) return 'overhead';
  if (isOpen) return 'open';
  return node.children.length > 0 ? 'closed' : 'file';
}

/** The table beside it does the same by keyboard, so its cells stay out of the tab order. */
export function Treemap({ node, total, selected, onChoose }: Props): ReactNode {
  const element = useRef<HTMLElement>(null);
  const room = useRoom(element);
  const cells = useMemo(() => layOut(node, { left: 0, top: 0, ...room }), [node, room]);
  const marked = cells.findLast((cell) => canMark(cell, selected));

  function draw(cell: Cell): ReactNode {
    const { left, top, width, height, hue, depth, isOpen, isRest } = cell;
    const { id, name, bytes, file, children } = cell.node;
    const copies = isRest ? 0 : copyCount(cell.node);
    const facts = [
      file?.path ?? name,
      formatBytes(bytes),
      formatShare(bytes, total),
      ...(copies ? [`${copies} copies`] : []),
    ];
    const style = { left, top, width, height, '--hue': hue ?? 0, '--depth': Math.min(depth, 3) };
    return (
      <button
        key={id}
        type="button"
        tabIndex={-1}
        className="treemap-cell"
        style={style as CSSProperties}
        title={facts.join(' · ')}
        aria-label={facts.join(', ')}
        aria-current={cell === marked}
        data-look={lookOf(cell)}
        onClick={() => onChoose(isRest ? (children[0] ?? cell.node) : cell.node)}
      >
        {width >= MIN_LABELLED.width && height >= MIN_LABELLED.height && (
          <>
            <span className="clipped">
              {width < MIN_ROOMY ? name.replace(/^@[^/]+\//, '') : name}
              {copies > 0 && <b> ×{copies}</b>}
            </span>
            {(isOpen ? width > MIN_ROOMY : height > 34 && width > 54) && (
              <small>{formatBytes(bytes)}</small>
            )}
          </>
        )}
      </button>
    );
  }

  return (
    <figure ref={element} className="treemap" aria-label="Treemap">
      {cells.map(draw)}
    </figure>
  );
}
