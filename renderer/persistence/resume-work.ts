import { shallow } from 'zustand/shallow';
import type { HostEvent } from '../../app/api/host-api';
import { keptText } from '../../app/api/present/kept-text';
import type { Draft } from '../../app/api/stored';
import { attemptAsync } from '../../app/base/failure';
import { host } from '../host';
import { restoreSaved, useSaved } from '../learn/saved';
import { type Store, useStore } from '../store';
import { headOf, keepReport } from './keep-report';
import { createKeeper } from './keeper';
import { layoutOf, stateOf } from './layout';

function receive(event: HostEvent): void {
  const { refreshSavedHistory: refreshPast, showSettings, focusHistory } = useStore.getState();
  if (event.type === 'history') refreshPast();
  else if (event.type === 'menu' && event.item === 'settings') showSettings(true);
  else if (event.type === 'menu') focusHistory();
}

function keepCrashTab(): void {
  let draft: Draft = { text: '', isCut: false, isAnswered: false };
  const keepDraft = createKeeper('keepDraft', () => draft);

  async function keepSubmitted(submitted: NonNullable<Store['submittedReport']>): Promise<void> {
    const before = draft;
    const head = await headOf(submitted.content);
    const { reopenedReport: recalled, submittedReport: latest } = useStore.getState();
    const isRecalled = head.text === recalled?.text;
    if (latest === submitted && draft === before) {
      useStore.setState({ reopenedReport: null });
      draft = { ...(isRecalled ? recalled : head), isAnswered: true };
      keepDraft();
    }
    if (!isRecalled) await keepReport(submitted, head);
  }

  useStore.subscribe(({ submittedReport: submitted, reportText: text }, before) => {
    if (submitted && submitted !== before.submittedReport) {
      // A file that cannot be read is the Crash tab's to report.
      attemptAsync(() => keepSubmitted(submitted));
    } else if (text !== before.reportText) {
      draft = { ...keptText(text), isAnswered: false };
      keepDraft();
    }
  });
}

/** Brings back what the last window left, and from then on keeps each change. */
export async function resumeWork(): Promise<void> {
  const store = useStore.getState();
  host.subscribe(receive);
  store.refreshSavedHistory();
  const restored = store.orNotify(await host.memory('restore', {}));
  // With nothing read, the usual state would be written over the person's own.
  if (!restored) return;

  const { layout, learn, draft } = restored;
  restoreSaved(learn);
  // Answering shows the Crash tab, so the layout comes after it.
  if (draft) store.showSavedReport(draft, draft.isAnswered);
  useStore.setState({ reopenedReport: null });
  keepCrashTab();
  if (layout) useStore.setState(stateOf(layout));

  const keepLayout = createKeeper('keepLayout', () => layoutOf(useStore.getState()));
  useStore.subscribe((now, before) => shallow(layoutOf(now), layoutOf(before)) || keepLayout());
  useSaved.subscribe(createKeeper('keepLearn', useSaved.getState));
}
