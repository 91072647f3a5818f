import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { shortcutOf } from '../core/commands/command';
import { SHOW_HISTORY } from '../core/commands/commands';
import { useKnownBugsStore } from '../core/known-bugs/known-bugs-store';
import { useLayoutStore } from '../core/layout-store';
import { useSavedHistoryStore } from '../core/saved-history-store';
import { showSettings } from '../settings/settings-store';
import { reopenReport, reopenWorkspace } from './history-actions';
import { HistoryList } from './history-list';
import { type HistoryRow, reportRows, workspaceRow } from './history-rows';

function Entries({ reports }: { readonly reports: readonly HistoryRow[] }): ReactNode {
  const { isOn, workspaces } = useSavedHistoryStore((state) => state.savedHistory);
  return (
    <div className="history-entries">
      {isOn && reports.length === 0 && (
        <p className="quiet history-note">Reports that you paste, drop or post appear here.</p>
      )}
      {reports.length > 0 && <HistoryList label="Reports" rows={reports} onOpen={reopenReport} />}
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

/** A collapsible section at the bottom of the Crash tab. */
export function HistorySection(): ReactNode {
  const isOpen = useLayoutStore((state) => state.isHistoryOpen);
  const isWanted = useLayoutStore((state) => state.isHistoryFocusPending);
  const history = useSavedHistoryStore((state) => state.savedHistory);
  const knownBugs = useKnownBugsStore((state) => state.view);
  const reports = reportRows(history.reports, knownBugs);
  const badge = history.isOn ? reports.length : 'off';
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isWanted) return;
    // A closing palette restores the previous focus, so wait until it has done that.
    const timer = setTimeout(() => {
      section.current?.querySelector<HTMLElement>('.history-entries button')?.focus();
      useLayoutStore.setState({ isHistoryFocusPending: false });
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
        onClick={() => useLayoutStore.setState({ isHistoryOpen: !isOpen })}
      >
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        History
        {badge !== 0 && <span className="history-count quiet">{badge}</span>}
      </button>
      {isOpen && <Entries reports={reports} />}
    </section>
  );
}
