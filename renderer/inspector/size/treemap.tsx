import { type CSSProperties, type ReactNode, useMemo, useRef } from 'react';
import { copyCount, formatShare, markEstimate } from '../../../app/api/present/size-text';
import type { SizeNode } from '../../../app/api/sizes';
import { lastPart } from '../../../app/base/text/paths';
import { formatBytes } from '../../../app/base/wording/quantities';
import { useElementSize } from '../../design/use-element-size';
import { isChunk } from './size-nodes';
import { type Cell, layOut } from './treemap-layout';

interface Props {
  readonly node: SizeNode;
  readonly total: number;
  /** The selected file and its ancestors. */
  readonly selected: ReadonlySet<SizeNode>;
  readonly onChoose: (node: SizeNode) => void;
}

const MIN_LABELLED = { width: 30, height: 16 };
/** A narrower cell omits a package's scope, and the byte count in its heading. */
const MIN_WIDE = 150;
const MIN_MARKED = 6;
/** A closed cell must be larger than this to show its size under its name. */
const TWO_LINES = { width: 54, height: 34 };
const MAX_SHADED_DEPTH = 3;
/** The `@scope/` of `@scope/package`. */
const PACKAGE_SCOPE = /^@[^/]+\//;

function canMark({ node, isRest, width, height }: Cell, selected: Props['selected']): boolean {
  if (Math.min(width, height) < MIN_MARKED) return false;
  return isRest ? node.children.some((child) => selected.has(child)) : selected.has(node);
}

function labelOf({ node, width }: Cell): string {
  if (isChunk(node)) return lastPart(node.name);
  return width < MIN_WIDE ? node.name.replace(PACKAGE_SCOPE, '') : node.name;
}

function lookOf({ hue, isOpen, node }: Cell): string {
  if (hue === null) return 'overhead';
  if (isOpen) return 'open';
  return node.children.length > 0 ? 'closed' : 'file';
}

/**
 * The cells are not in the tab order, because the table beside the treemap offers the same actions.
 */
export function Treemap({ node, total, selected, onChoose }: Props): ReactNode {
  const element = useRef<HTMLElement>(null);
  const bounds = useElementSize(element);
  const cells = useMemo(() => layOut(node, { left: 0, top: 0, ...bounds }), [node, bounds]);
  const marked = cells.findLast((cell) => canMark(cell, selected));

  function draw(cell: Cell): ReactNode {
    const { left, top, width, height, hue, depth, isOpen, isRest } = cell;
    const { id, name, bytes, file, children } = cell.node;
    const copies = isRest ? 0 : copyCount(cell.node);
    const size = markEstimate(cell.node, formatBytes(bytes));
    const details = [
      file?.path ?? name,
      cell.node.isEstimate ? `${size} (an estimate)` : size,
      formatShare(bytes, total),
      ...(copies ? [`${copies} copies`] : []),
    ];
    const hasTwoLines = height > TWO_LINES.height && width > TWO_LINES.width;
    const showsSize = isOpen ? width > MIN_WIDE : hasTwoLines;
    const style = {
      left,
      top,
      width,
      height,
      '--hue': hue ?? 0,
      '--depth': Math.min(depth, MAX_SHADED_DEPTH),
    };
    return (
      <button
        key={id}
        type="button"
        tabIndex={-1}
        className="treemap-cell"
        style={style as CSSProperties}
        title={details.join(' · ')}
        aria-label={details.join(', ')}
        aria-current={cell === marked}
        data-look={lookOf(cell)}
        onClick={() => onChoose(isRest ? (children[0] ?? cell.node) : cell.node)}
      >
        {width >= MIN_LABELLED.width && height >= MIN_LABELLED.height && (
          <>
            <span className="clipped">
              {labelOf(cell)}
              {copies > 0 && <b> ×{copies}</b>}
            </span>
            {showsSize && <small>{size}</small>}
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
