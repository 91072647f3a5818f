import { Columns2, GitCompareArrows, RotateCw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { answerChanges, isDifferent } from '../../../app/api/present/changes-text';
import type { Report, Trace } from '../../../app/api/report';
import { showFullView } from '../../core/layout-store';
import { useHasSeveralReleases } from '../../core/workspace/use-release-names';
import { Button } from '../../design/button';
import { useCrashStore } from '../crash-store';
import { loadChanges, useChangesStore } from './changes-store';
import { ChangesText } from './changes-text';
import { CompareMenu } from './compare-menu';
import './changes.css';

function Outcome({ crash }: { readonly crash: readonly Trace[] }): ReactNode {
  const reply = useChangesStore((state) => (state.crash === crash ? state.reply : null));
  if (!reply) return <p className="quiet">Looking for what changed…</p>;
  if (!reply.ok) {
    return (
      <>
        <p>The releases could not be compared. {reply.error.text}</p>
        <Button icon={RotateCw} label="Try again" onClick={() => loadChanges(crash)} />
      </>
    );
  }
  const changes = reply.value;
  const showSideBySide = (): void => {
    useChangesStore.setState({
      shownIndex: Math.max(changes?.functions.findIndex(isDifferent) ?? 0, 0),
    });
    showFullView('changes');
  };
  return (
    <>
      <ChangesText answer={answerChanges(crash, changes)} />
      {changes && changes.others.length > 0 && (
        <div className="changes-actions">
          {changes.comparedWith && (
            <Button icon={Columns2} label="Side by side" onClick={showSideBySide} />
          )}
          <CompareMenu changes={changes} />
        </div>
      )}
    </>
  );
}

interface Props {
  readonly report: Report;
  readonly crash: readonly Trace[];
}

/** What changed in a crash's functions. It is asked for only once the answer and its code are shown. */
export function ChangesRow({ report, crash }: Props): ReactNode {
  const hasOthers = useHasSeveralReleases();
  const isSettled = useCrashStore((state) => state.settledReport === report);
  useEffect(() => {
    if (hasOthers && isSettled) loadChanges(crash);
  }, [hasOthers, isSettled, crash]);
  if (!hasOthers) return null;
  return (
    <section className="changes-row" aria-label="What changed">
      <GitCompareArrows />
      <Outcome crash={crash} />
    </section>
  );
}
