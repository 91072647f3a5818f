import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import type { SizeNode } from '../../../app/api/sizes';
import { formatCount } from '../../../app/base/wording/quantities';

interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Cell extends Rectangle {
  readonly node: SizeNode;
  /** The cell combines several siblings that are too small to draw. */
  readonly isRest: boolean;
  /** Its children are drawn inside it. */
  readonly isOpen: boolean;
  readonly depth: number;
  /** It is a chunk of a release, or inside one. A chunk has one hue, so that it stands out whole. */
  readonly isInChunk: boolean;
  /** Null for bytes that belong to no source. */
  readonly hue: number | null;
}

/** None is near the amber of the selection. */
const HUES = [255, 160, 310, 205, 15, 135, 285, 345];
const HEADING = 17;
const INSET = 2;
const MIN_AREA = 90;
const MIN_OPEN = { width: 56, height: 44 };

/** The children that are large enough to see, and one node for all the rest. */
function visibleChildren(node: SizeNode, area: number): SizeNode[] {
  const large = node.children.filter(({ bytes }) => (bytes / node.bytes) * area >= MIN_AREA);
  const children = node.children.slice(large.length);
  if (children.length < 2) return [...node.children];
  const bytes = children.reduce((sum, child) => sum + child.bytes, 0);
  return [
    ...large,
    {
      id: `${node.id}/…`,
      kind: 'folder',
      name: `${formatCount(children.length)} smaller`,
      bytes,
      isEstimate: children.some(({ isEstimate }) => isEstimate),
      children,
    },
  ];
}

/** Skips a folder that is its parent's only child, since its heading would only take up space. */
function contentOf(node: SizeNode): SizeNode {
  const [only, other] = node.children;
  return only?.kind === 'folder' && !other ? only : node;
}

/**
 * Lays out the cells, with parents before their children. The available area limits their number.
 */
export function layOut(node: SizeNode, bounds: Rectangle, parent: Cell | null = null): Cell[] {
  const children = visibleChildren(node, bounds.width * bounds.height);
  const level = hierarchy(node, (other) => (other === node ? children : null)).sum((other) =>
    other === node ? 0 : other.bytes,
  );
  const tiles = treemap<SizeNode>()
    .tile(treemapSquarify)
    .size([bounds.width, bounds.height])
    .paddingInner(INSET)
    .round(true)(level);

  return (tiles.children ?? []).flatMap(({ data, x0, x1, y0, y1 }, index) => {
    const box = { left: bounds.left + x0, top: bounds.top + y0, width: x1 - x0, height: y1 - y0 };
    const isRest = data !== node.children[index];
    const isOpen =
      !isRest &&
      data.children.length > 0 &&
      box.width >= MIN_OPEN.width &&
      box.height >= MIN_OPEN.height;
    const isInChunk = parent?.isInChunk || data.kind === 'bundle';
    const hasOwnHue = !parent || (data.kind === 'package' && !isInChunk);
    const isSource = data.file !== undefined || data.kind === 'bundle' || data.children.length > 0;
    const ownHue = HUES[(index + (parent ? 2 : 0)) % HUES.length] ?? null;
    const hue = hasOwnHue ? ownHue : parent.hue;
    const cell = {
      ...box,
      node: data,
      isRest,
      isOpen,
      isInChunk,
      depth: parent ? parent.depth + 1 : 0,
      hue: isSource ? hue : null,
    };
    const inside = {
      left: box.left + INSET,
      top: box.top + HEADING,
      width: box.width - 2 * INSET,
      height: box.height - HEADING - INSET,
    };
    return isOpen ? [cell, ...layOut(contentOf(data), inside, cell)] : [cell];
  });
}
