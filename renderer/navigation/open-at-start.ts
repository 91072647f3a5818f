import { useReportStore } from '../core/report-store';
import { host, isInBrowser } from '../host';
import { openLessonFile } from '../learn/lesson-file/opened-lessons';
import { connectAddressBar } from './address/address-bar';

function whenSymbolicated(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useReportStore.getState().isSymbolicating) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = useReportStore.subscribe(check);
    check();
  });
}

/**
 * Follows a browser's address, and opens each lesson file that the host sends. Both wait for the
 * last session to be restored, since its selection would replace theirs.
 */
export function openAfter(restoring: Promise<unknown>): void {
  let queue = restoring.then(whenSymbolicated).then(async () => {
    if (isInBrowser) await connectAddressBar();
  });
  host.subscribe((event) => {
    if (event.type === 'lesson') queue = queue.then(() => openLessonFile(event.file));
  });
}
