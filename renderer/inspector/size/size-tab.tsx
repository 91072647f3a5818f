import { Boxes, ChevronRight } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { SizeNode, SizeReport } from '../../../app/api/sizes';
import { formatBytes, formatCount, plural } from '../../../app/base/wording/quantities';
import { CommandButton } from '../../core/commands/command-button';
import { SHOW_RELEASE_SIZE } from '../../core/commands/commands';
import { useIsAvailable } from '../../core/commands/use-is-available';
import { selectSource } from '../../core/selection/select';
import { useSelectionStore } from '../../core/selection/selection-store';
import { host } from '../../host';
import { Caveat, NoReply, Note } from '../note';
import { selectedLink } from '../selected';
import { useLatestReply } from '../use-latest-reply';
import { ViewSwitch } from '../view-switch';
import { isFileOf, pathTo, type SizeView } from './size-nodes';
import { SizeTable } from './size-table';
import { Treemap } from './treemap';
import './size.css';

function Sizes({
  build,
  report,
}: {
  readonly build: string;
  readonly report: SizeReport;
}): ReactNode {
  const { root, duplicates, measured } = report;
  const sourceKey = useSelectionStore((state) => selectedLink(state)?.original?.source.key);
  const hasOtherChunks = useIsAvailable(SHOW_RELEASE_SIZE);
  const [zoomId, setZoomId] = useState(root.id);
  const [view, setView] = useState<SizeView>('folders');
  const selected = useMemo(
    () => new Set(pathTo(root, (node) => isFileOf(node, sourceKey))),
    [root, sourceKey],
  );
  const trail = useMemo(
    () => [root, ...pathTo(root, ({ id }) => id === zoomId).slice(1)],
    [root, zoomId],
  );
  const zoomed = trail.at(-1) ?? root;
  const parent = trail.at(-2);

  function choose(node: SizeNode): void {
    const { file } = node;
    if (file?.keys[0]) {
      selectSource(build, file.keys[0]);
    } else if (node.children.length > 0) {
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
  if (duplicates.length > 0)
    views.push(['duplicates', `Duplicates (${formatCount(duplicates.length)})`]);
  const shared = { node: zoomed, total: root.bytes, selected, onChoose: choose };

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
        <span className="quiet" title={plural(zoomed.bytes, 'byte')}>
          {measured === 'map' && 'at least '}
          {formatBytes(zoomed.bytes)}
        </span>
        <span className="spacer" />
        <ViewSwitch label="List by" views={views} current={view} onChoose={show} />
        {hasOtherChunks && <CommandButton icon={Boxes} command={SHOW_RELEASE_SIZE} />}
      </div>
      <div className="size-body">
        <Treemap {...shared} />
        <div className="size-table column">
          <SizeTable
            {...shared}
            view={view}
            onZoomOut={parent ? () => setZoomId(parent.id) : null}
          />
        </div>
      </div>
    </>
  );
}

/** What takes the space in the generated file. */
export function SizeTab({ build }: { readonly build: string }): ReactNode {
  const reply = useLatestReply(useCallback(() => host.call('size', { build }), [build]));
  if (!reply?.ok) return <NoReply reply={reply} waiting="Measuring every segment…" />;
  const { reasons, root } = reply.value;
  return (
    <div className="column">
      {reasons.map(({ code, text }) => (
        <Caveat key={code}>{text}</Caveat>
      ))}
      {root.bytes > 0 ? (
        <Sizes build={build} report={reply.value} />
      ) : (
        <Note>There is nothing to measure. Open a bundle with code in it.</Note>
      )}
    </div>
  );
}
