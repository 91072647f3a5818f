import { type CSSProperties, type ReactNode, useMemo, useRef } from 'react';
import type { SizeNode } from '../../../app/api/sizes';
import { formatBytes } from '../../../app/present/quantities';
import { copyCount, formatShare } from '../../../app/present/size-text';
import { useBox } from '../grid/use-box';
import { type Cell, layOut } from './treemap-layout';

interface Props {
  readonly node: SizeNode;
  readonly total: number;
  /** The selected file, and all that holds it. */
  readonly selected: ReadonlySet<SizeNode>;
  readonly onChoose: (node: SizeNode) => void;
}

const LEAST_LABELLED = { width: 30, height: 16 };
/** A narrower cell shows only the last part of its name. */
const LEAST_FOR_PATH = 150;

function holdsSelection({ node, isRest, isOpen }: Cell, selected: Props['selected']): boolean {
  if (isRest) return node.children.some((child) => selected.has(child));
  return !isOpen && selected.has(node);
}

/** The table beside it does the same by keyboard, so its cells stay out of the tab order. */
export function Treemap({ node, total, selected, onChoose }: Props): ReactNode {
  const element = useRef<HTMLElement>(null);
  const room = useBox(element);
  const cells = useMemo(() => layOut(node, { left: 0, top: 0, ...room }), [node, room]);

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
        aria-current={holdsSelection(cell, selected)}
        data-look={
          hue === null ? 'overhead' : isOpen ? 'open' : children.length > 0 ? 'closed' : 'file'
        }
        onClick={() => onChoose(isRest ? (children[0] ?? cell.node) : cell.node)}
      >
        {width >= LEAST_LABELLED.width && height >= LEAST_LABELLED.height && (
          <>
            <span className="clipped">
              {width < LEAST_FOR_PATH ? name.slice(name.lastIndexOf('/') + 1) : name}
              {copies > 0 && <b> ×{copies}</b>}
            </span>
            {(isOpen ? width > LEAST_FOR_PATH : height > 34 && width > 54) && (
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
