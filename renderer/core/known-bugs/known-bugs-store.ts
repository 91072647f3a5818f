import { create } from 'zustand';
import { createRecordFinder, type FindRecord } from '../../../app/api/bugs/find-record';
import { createBugLookUp } from '../../../app/api/bugs/look-up';
import type { KnownBugsView, LookUpBug } from '../../../app/api/known-bugs';
import { host } from '../../host';
import { createRequestTokens } from '../../host/request-token';
import { orNotify } from '../notice-store';

interface KnownBugsState {
  readonly view: KnownBugsView;
  readonly findRecord: FindRecord;
  /** A new function whenever its answers may have changed. */
  readonly lookUp: LookUpBug;
  /**
   * The history's ID of the report on screen. While it is null, no sightings are shown: history is
   * off, or the report is not saved yet and might be counted as its own sighting.
   */
  readonly shownReport: string | null;
}

/** The notes on bugs, and when each bug was seen. */
export const useKnownBugsStore = create<KnownBugsState>(() => ({
  view: { file: null, problem: null, records: [], seen: [] },
  findRecord: () => undefined,
  lookUp: () => null,
  shownReport: null,
}));

const startRequest = createRequestTokens();

export async function refreshKnownBugs(): Promise<void> {
  const request = startRequest();
  const { shownReport } = useKnownBugsStore.getState();
  const view = orNotify(await host.memory('knownBugs', { shownReport }));
  if (!view || !request.isCurrent()) return;
  const lookUp = createBugLookUp(view.records, shownReport === null ? [] : view.seen);
  useKnownBugsStore.setState({
    view,
    lookUp,
    findRecord: createRecordFinder(view.records, view.seen),
  });
}

export function setShownReport(shownReport: string | null): Promise<void> {
  if (shownReport === null) {
    const lookUp = createBugLookUp(useKnownBugsStore.getState().view.records);
    useKnownBugsStore.setState({ lookUp });
  }
  useKnownBugsStore.setState({ shownReport });
  return refreshKnownBugs();
}

/** For a component. It renders again when what is known changes. */
export function useBugLookUp(): LookUpBug {
  return useKnownBugsStore((state) => state.lookUp);
}

/** For code outside a component, such as an export. */
export const lookUpBug: LookUpBug = (bug) => useKnownBugsStore.getState().lookUp(bug);
