import { CircleAlert, Hourglass, LayoutDashboard, RotateCw } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { BuildSummary } from '../../../../app/api/views';
import { groupBy } from '../../../../app/base/support/collections';
import { FullViewBar } from '../../../core/full-view-bar';
import { useLayoutStore } from '../../../core/layout-store';
import { useSelectionStore } from '../../../core/selection/selection-store';
import { pickInitialBuild } from '../../../core/workspace/initial-build';
import { allBuilds, chosenBuild, findBuild } from '../../../core/workspace/open-builds';
import { OpenButtons } from '../../../core/workspace/open-buttons';
import { useWorkspaceStore } from '../../../core/workspace/workspace-store';
import { Button } from '../../../design/button';
import { EmptyState } from '../../../design/empty-state';
import { isDialogOpen } from '../../../design/focus';
import { ReleaseSizes } from './release-sizes';
import { useReleaseReport } from './use-release-report';
import './release-size.css';

interface Props {
  readonly build: BuildSummary;
  readonly isShown: boolean;
}

function Measured({ build, isShown }: Props): ReactNode {
  const { reply, measureAgain } = useReleaseReport(build.id, build.release, isShown);
  const body = useRef<HTMLDivElement>(null);
  const hasReport = reply?.ok === true;
  // The table was not there to take the focus when the view was shown.
  useEffect(() => {
    const isPicking = document.activeElement instanceof HTMLSelectElement;
    if (hasReport && !isPicking && !isDialogOpen())
      body.current?.querySelector<HTMLElement>('[role="grid"]')?.focus();
  }, [hasReport]);

  if (!reply) {
    const text = 'You can go back to the editors meanwhile.';
    return <EmptyState icon={Hourglass} title="Measuring every chunk…" text={text} />;
  }
  if (!reply.ok) {
    return (
      <EmptyState icon={CircleAlert} title="The release was not measured" text={reply.error.text}>
        <Button icon={RotateCw} label="Try again" onClick={measureAgain} />
      </EmptyState>
    );
  }
  return (
    <div ref={body} className="release-size">
      <ReleaseSizes report={reply.value} isShown={isShown} />
    </div>
  );
}

/** One treemap for all chunks of a release. It starts on the release that the editors show. */
export function ReleaseSizeView(): ReactNode {
  const isShown = useLayoutStore((state) => state.fullView === 'size');
  const workspace = useWorkspaceStore((state) => state.workspace);
  const chosen = useSelectionStore(chosenBuild);
  const releases = useMemo(
    () => groupBy(allBuilds(workspace), ({ release }) => release),
    [workspace],
  );
  const [picked, setPicked] = useState<string | null>(null);
  if (!isShown && picked !== null) setPicked(null);

  const inPicked = picked === null ? undefined : releases.get(picked);
  const build = inPicked
    ? pickInitialBuild(inPicked)
    : (findBuild(workspace, chosen) ?? pickInitialBuild(allBuilds(workspace)));

  return (
    <>
      <FullViewBar title="Size of the release">
        {releases.size > 1 && (
          <select
            className="field release-size-picker"
            aria-label="Release"
            value={build?.release}
            onChange={({ target }) => setPicked(target.value)}
          >
            {[...releases.keys()].map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        )}
        <span className="spacer" />
      </FullViewBar>
      {build ? (
        <Measured build={build} isShown={isShown} />
      ) : (
        <EmptyState
          icon={LayoutDashboard}
          title="See what takes the space"
          text="Open or drop the folder that your build wrote, or a zip of it. You get one treemap of all its chunks, with their gzip and brotli sizes."
        >
          <OpenButtons />
        </EmptyState>
      )}
    </>
  );
}
