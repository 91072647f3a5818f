import { MoveRight, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Link } from '../../app/api/views';
import { formatGenerated } from '../../app/base/position';
import { plural } from '../../app/base/wording/quantities';
import { CommandButton } from '../core/commands/command-button';
import { SHOW_SETTINGS } from '../core/commands/commands';
import { countBuilds } from '../core/open-builds';
import { currentSpan } from '../core/selection/links';
import { linkSelection } from '../core/selection/selection-slice';
import { ClippedPath } from '../design/clipped-path';
import { Verdict } from '../design/verdict';
import { IndexingStatus } from '../files/indexing-status';
import { useStore } from '../store';

/** Any larger, and a link no longer fits on the one line. */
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
      <Verdict match={match} />
      {generatedSpans.length > 1 && <span>{plural(generatedSpans.length, 'generated place')}</span>}
      <span className="clipped status-reason" title={reasons[0]?.text}>
        {reasons[0]?.text}
      </span>
    </>
  );
}

export function StatusBar(): ReactNode {
  const link = useStore((store) => store.hover?.latestLink ?? linkSelection(store)?.link);
  const builds = useStore((store) => countBuilds(store.workspace));
  const isOpening = useStore((store) => store.openingCount > 0);
  const indexing = useStore((store) => store.indexing);
  const textScale = useStore((store) => store.textScale);
  const showSidebarTab = useStore((store) => store.showSidebarTab);
  const count = builds === 0 ? 'No build open' : `${plural(builds, 'build')} open`;
  return (
    <footer className="status-bar" style={{ zoom: Math.min(textScale, MAX_SCALE) }}>
      {link && <LinkStatus link={link} />}
      <span className="spacer" />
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
