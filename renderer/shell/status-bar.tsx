import { MoveRight, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Link } from '../../app/api/views';
import { formatGenerated } from '../../app/base/position';
import { plural } from '../../app/base/wording/quantities';
import { CommandButton } from '../core/commands/command-button';
import { showSidebarTab, useLayoutStore } from '../core/layout-store';
import { currentSpan } from '../core/selection/links';
import { linkSelection, useSelectionStore } from '../core/selection/selection-store';
import { useViewStore } from '../core/view-store';
import { CompareButton } from '../core/workspace/compare-button';
import { allBuilds, countBuilds } from '../core/workspace/open-builds';
import { ShownRelease } from '../core/workspace/shown-release';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { ClippedPath } from '../design/clipped-path';
import { Verdict } from '../design/verdict';
import { useHoverStore } from '../editors/hover/hover-store';
import { useFilesStore } from '../files/files-store';
import { IndexingStatus } from '../files/indexing-status';
import { ProfileStatus } from '../profile/profile-status';
import { SHOW_SETTINGS } from '../settings/settings-store';

/** At a larger scale a link does not fit on one line. */
const MAX_SCALE = 1.5;

function LinkStatus({ link }: { readonly link: Link }): ReactNode {
  const { original, generatedSpans, addressing, match, reasons } = link;
  const span = currentSpan(link);
  return (
    <>
      <span className="code">{span ? formatGenerated(span.start, addressing) : 'no code'}</span>
      <MoveRight aria-label="maps to" />
      <span className="code clipped">
        {original ? (
          <ClippedPath path={original.source.displayName} position={original.position} />
        ) : (
          'no source'
        )}
      </span>
      {original?.name && <span className="code status-name">{original.name}</span>}
      <Verdict match={match} reasons={reasons} />
      {generatedSpans.length > 1 && <span>{plural(generatedSpans.length, 'generated place')}</span>}
      <span className="clipped status-reason" title={reasons[0]?.text}>
        {reasons[0]?.text}
      </span>
    </>
  );
}

export function StatusBar(): ReactNode {
  const hoveredLink = useHoverStore((state) => state.hover?.latestLink);
  const selectedLink = useSelectionStore((state) => linkSelection(state)?.link);
  const link = hoveredLink ?? selectedLink;
  // A full-window view hides the editors, and may be about another release than theirs.
  const hasEditors = useLayoutStore((state) => state.fullView === null);
  const builds = useWorkspaceStore((state) => countBuilds(state.workspace));
  const isOpening = useWorkspaceStore((state) => state.openingCount > 0);
  const indexing = useFilesStore((state) => state.indexing);
  const textScale = useViewStore((state) => state.textScale);
  const hasBundles = useWorkspaceStore((state) => allBuilds(state.workspace).length > 0);
  const none = hasBundles ? 'No map open' : 'No build open';
  const count = builds === 0 ? none : `${plural(builds, 'build')} open`;
  return (
    <footer className="status-bar" style={{ zoom: Math.min(textScale, MAX_SCALE) }}>
      {hasEditors && link && <LinkStatus link={link} />}
      <span className="spacer" />
      <ProfileStatus />
      {hasEditors && <ShownRelease explainsDifference />}
      <CompareButton className="status-builds" />
      {indexing ? (
        <IndexingStatus progress={indexing} />
      ) : (
        <button
          type="button"
          className="status-builds"
          title="Show the files"
          onClick={() => showSidebarTab('files')}
        >
          {isOpening ? 'Opening…' : count}
        </button>
      )}
      <CommandButton icon={Settings} command={SHOW_SETTINGS} />
    </footer>
  );
}
