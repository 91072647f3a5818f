import { ChevronRight } from 'lucide-react';
import { type ComponentProps, type ReactNode, useMemo, useState } from 'react';
import { markEstimate } from '../../../app/api/present/size-text';
import type { SizeNode } from '../../../app/api/sizes';
import { formatBytes, formatCount, plural } from '../../../app/base/wording/quantities';
import { ViewSwitch } from '../view-switch';
import { countDuplicates, pathTo, type SizeView } from './size-nodes';
import { SizeTable } from './size-table';
import { Treemap } from './treemap';
import './size.css';

type TableProps = ComponentProps<typeof SizeTable>;

interface Props extends Pick<TableProps, 'selected' | 'sizeTitle' | 'chunksOf' | 'onReachFile'> {
  readonly root: SizeNode;
  /** Some bytes could not be counted. */
  readonly isLowerBound: boolean;
  /** The tree has no folders, so there is only one way to list it. */
  readonly hasOneList?: boolean;
  /** A leaf was chosen. */
  readonly onOpen: (node: SizeNode) => void;
  /** Goes at the end of the toolbar. */
  readonly children?: ReactNode;
}

/** A tree of sizes as a treemap beside a table, which zoom together. */
export function SizeExplorer(props: Props): ReactNode {
  const { root, isLowerBound, hasOneList, onOpen, children, ...tableProps } = props;
  const [zoomId, setZoomId] = useState(root.id);
  const [chosenView, setView] = useState<SizeView>('folders');
  const duplicates = useMemo(() => countDuplicates(root), [root]);
  // A rebuild may have removed the last duplicate.
  const view = chosenView === 'duplicates' && duplicates === 0 ? 'folders' : chosenView;
  const trail = useMemo(
    () => [root, ...pathTo(root, ({ id }) => id === zoomId).slice(1)],
    [root, zoomId],
  );
  const zoomed = trail.at(-1) ?? root;
  const parent = trail.at(-2);

  function choose(node: SizeNode): void {
    if (node.children.length === 0) {
      onOpen(node);
    } else {
      setZoomId(node.id);
      if (view !== 'files') setView('folders');
    }
  }

  function show(next: SizeView): void {
    setView(next);
    if (next === 'packages' || next === 'duplicates') setZoomId(root.id);
  }

  const views: Array<[SizeView, string]> = [
    ['folders', 'Folders'],
    ['packages', 'Packages'],
    ['files', 'Files'],
  ];
  if (duplicates > 0) views.push(['duplicates', `Duplicates (${formatCount(duplicates)})`]);
  const shared = { node: zoomed, total: root.bytes, selected: props.selected, onChoose: choose };

  return (
    <>
      <div className="inspector-toolbar">
        <nav className="size-breadcrumbs" aria-label="Zoom">
          {trail.map((node) => (
            <button
              key={node.id}
              type="button"
              aria-current={node === zoomed}
              onClick={() => setZoomId(node.id)}
            >
              {node !== root && <ChevronRight />}
              <span className="clipped">{node.name}</span>
            </button>
          ))}
        </nav>
        <span className="quiet" title={markEstimate(zoomed, plural(zoomed.bytes, 'byte'))}>
          {isLowerBound && 'at least '}
          {markEstimate(zoomed, formatBytes(zoomed.bytes))}
        </span>
        <span className="spacer" />
        {!hasOneList && <ViewSwitch label="List by" views={views} current={view} onChoose={show} />}
        {children}
      </div>
      <div className="size-body">
        <Treemap {...shared} />
        <div className="size-table column">
          <SizeTable
            {...tableProps}
            {...shared}
            view={view}
            onZoomOut={parent ? () => setZoomId(parent.id) : null}
          />
        </div>
      </div>
    </>
  );
}
