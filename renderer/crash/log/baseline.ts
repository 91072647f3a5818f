import { attemptAsync, unwrap } from '../../../app/base/failure';
import { notify } from '../../core/notice-store';
import { symbolicateAgain } from '../../core/report-store';
import { host } from '../../host';
import { pickFiles } from '../../host/browser-files';
import { createRequestTokens } from '../../host/request-token';
import { type Baseline, type Log, useLogStore } from './log-store';
import { readLog } from './read-log';

const startComparison = createRequestTokens();

/** Returns the ID that the engine gave it. */
async function readBaseline(
  baseline: Baseline,
  log: Log,
  isWanted: () => boolean,
): Promise<string> {
  let id = '';
  const request = { ...log.request, isBaseline: true };
  for await (const progress of readLog(baseline.files, request, isWanted, notify)) {
    id = progress.id;
    if (isWanted())
      useLogStore.setState({ baseline: { ...baseline, fraction: progress.fraction } });
  }
  return id;
}

/** Summarises the log again, against the store's baseline or against none. */
export async function compareWithBaseline(): Promise<void> {
  const token = startComparison();
  const { log, baseline } = useLogStore.getState();
  if (!log || log.isReading || !(baseline || log.summary.baseline)) return;
  const isWanted = (): boolean => token.isCurrent() && useLogStore.getState().log === log;
  const compared = await attemptAsync(async () => {
    const id = baseline ? await readBaseline(baseline, log, isWanted) : undefined;
    if (!isWanted()) return log.summary;
    return unwrap(await host.call('summariseLog', { log: log.id, baseline: id }));
  });
  if (!isWanted()) return;
  if (compared.ok) {
    const summary = compared.value;
    const done = baseline && { ...baseline, fraction: null };
    useLogStore.setState({ log: { ...log, summary }, baseline: done });
  } else if (compared.error.code === 'unknown-log') {
    symbolicateAgain();
  } else {
    notify(compared.error);
    if (baseline) await removeBaseline();
  }
}

export async function chooseBaseline(): Promise<void> {
  const files = await pickFiles(false);
  if (files.length === 0) return;
  const name = files.map((file) => file.name).join(', ');
  useLogStore.setState({ baseline: { name, files, fraction: 0 } });
  await compareWithBaseline();
}

export async function removeBaseline(): Promise<void> {
  useLogStore.setState({ baseline: null });
  await compareWithBaseline();
}
