import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import type { ReleaseSize } from '../../../app/api/sizes';
import { withToggled } from '../../../app/base/support/collections';
import { showInspector, showReleaseSize, useLayoutStore } from '../../core/layout-store';
import { selectSource } from '../../core/selection/select';
import { useSelectionStore } from '../../core/selection/selection-store';
import { allBuilds, chosenBuild, showsExample } from '../../core/workspace/open-builds';
import { showBuild } from '../../core/workspace/show-build';
import { useShownRelease } from '../../core/workspace/use-shown-release';
import { useWorkspaceStore } from '../../core/workspace/workspace-store';
import { ClippedPath } from '../../design/clipped-path';
import { VirtualTree } from '../../design/virtual-tree';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';
import { type ShareRow, shareRows, summarise } from './share-rows';
import './release-size.css';

function Row({ row }: { readonly row: ShareRow }): ReactNode {
  return (
    <>
      {row.share ? <ClippedPath path={row.name} /> : <b className="clipped">{row.name}</b>}
      <span className="tree-note">{row.note}</span>
    </>
  );
}

function Shares({ size }: { readonly size: ReleaseSize }): ReactNode {
  const tree = useRef<HTMLDivElement>(null);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [selectedId, setSelectedId] = useState<string | null>(null);
  const rows = useMemo(() => shareRows(size, toggled), [size, toggled]);

  function choose({ id, share }: ShareRow): void {
    if (!share) return;
    const { workspace } = useWorkspaceStore.getState();
    const build = allBuilds(workspace).find((each) => each.id === share.build);
    if (share.source !== null) selectSource(share.build, share.source);
    else if (build) showBuild(build);
    showInspector('size');
    setSelectedId(id);
  }

  return (
    <VirtualTree
      ref={tree}
      rows={rows}
      label="Sizes in all chunks"
      hasEvenRows
      selectedId={selectedId}
      render={(row) => <Row row={row} />}
      onExpand={({ id }) => setToggled(withToggled(toggled, id))}
      onChoose={choose}
    />
  );
}

function Measured({ chosen }: { readonly chosen: string }): ReactNode {
  const revision = useWorkspaceStore((state) => state.workspaceRevision);
  const [asked, setAsked] = useState({ build: chosen, revision });
  const reply = useReply(
    useCallback(() => host.call('measureRelease', { build: asked.build }), [asked]),
  );
  // Selecting another chunk of the same release reuses the measurement.
  const isCovered =
    asked.build === chosen ||
    reply === null ||
    (reply.ok && reply.value.chunks.some(({ build }) => build === chosen));
  if (!isCovered || asked.revision !== revision) setAsked({ build: chosen, revision });

  const release = useShownRelease();
  const outcome = reply && (reply.ok ? summarise(reply.value) : reply.error.text);
  return (
    <>
      <p className="release-size-note quiet" role="status">
        {release && <b>Release {release}. </b>}
        {outcome ?? 'Measuring every chunk…'}
      </p>
      {reply?.ok && <Shares size={reply.value} />}
    </>
  );
}

/** A collapsible section at the bottom of the Files tab. Nothing is measured until it is opened. */
export function ReleaseSizeSection(): ReactNode {
  const hasSeveral = useWorkspaceStore(({ workspace }) => allBuilds(workspace).length > 1);
  const chosen = useSelectionStore((state) => (showsExample(state) ? null : chosenBuild(state)));
  const isOpen = useLayoutStore((state) => state.isReleaseSizeOpen);
  if (!hasSeveral) return null;
  return (
    <section className="release-size" aria-label="All chunks" data-open={isOpen}>
      <button
        type="button"
        className="fold-head"
        aria-expanded={isOpen}
        onClick={() => showReleaseSize(!isOpen)}
      >
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        Size and duplicates of all chunks
      </button>
      {isOpen && chosen !== null && <Measured chosen={chosen} />}
      {isOpen && chosen === null && (
        <p className="release-size-note quiet">Choose a build above to measure its release.</p>
      )}
    </section>
  );
}
