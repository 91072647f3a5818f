import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { shortcutOf } from '../core/commands/command';
import { SHOW_HISTORY } from '../core/commands/commands';
import { useStore } from '../store';
import { HistoryList } from './history-list';
import { reportRow, workspaceRow } from './history-rows';

function Entries(): ReactNode {
  const { isOn, reports, workspaces } = useStore((store) => store.savedHistory);
  const { reopenReport, reopenWorkspace, showSettings } = useStore.getState();
  return (
    <div className="history-entries">
      {isOn && reports.length === 0 && (
        <p className="quiet history-note">Reports that you paste, drop or post appear here.</p>
      )}
      {reports.length > 0 && (
        <HistoryList label="Reports" rows={reports.map(reportRow)} onOpen={reopenReport} />
      )}
      {workspaces.length > 0 && (
        <>
          <p className="history-heading quiet">Workspaces</p>
          <HistoryList
            label="Workspaces"
            rows={workspaces.map(workspaceRow)}
            onOpen={reopenWorkspace}
          />
        </>
      )}
      <p className="quiet history-note">
        {!isOn && 'History is off, so nothing new is kept. '}
        <button type="button" className="history-link" onClick={() => showSettings(true)}>
          {isOn ? 'Clear it or turn it off…' : 'Turn it on…'}
        </button>
      </p>
    </div>
  );
}

/** Folds away at the foot of the Crash tab. */
export function HistorySection(): ReactNode {
  const isOpen = useStore((store) => store.isHistoryOpen);
  const isWanted = useStore((store) => store.isHistoryWanted);
  const tally = useStore(({ savedHistory: past }) => (past.isOn ? past.reports.length : 'off'));
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isWanted) return;
    // A palette that closes gives the keyboard back first.
    const timer = setTimeout(() => {
      section.current?.querySelector<HTMLElement>('.history-entries button')?.focus();
      useStore.setState({ isHistoryWanted: false });
    });
    return () => clearTimeout(timer);
  }, [isWanted]);

  return (
    <section ref={section} className="history" aria-label="History">
      <button
        type="button"
        className="fold-head"
        title={shortcutOf(SHOW_HISTORY)}
        aria-expanded={isOpen}
        onClick={() => useStore.setState({ isHistoryOpen: !isOpen })}
      >
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        History
        {tally !== 0 && <span className="history-tally quiet">{tally}</span>}
      </button>
      {isOpen && <Entries />}
    </section>
  );
}
