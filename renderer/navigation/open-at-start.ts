import { host, isInBrowser } from '../host';
import { openLessonFile } from '../learn/lesson-file/opened-lessons';
import { connectAddressBar } from './address/address-bar';
import { whenReportShown } from './pending-report';

/**
 * Follows a browser's address, and opens each lesson file that the host sends. Both wait for the
 * last session to be restored, since its selection would replace theirs.
 */
export function openAfter(restoring: Promise<unknown>): void {
  let queue = restoring.then(whenReportShown).then(async () => {
    if (isInBrowser) await connectAddressBar();
  });
  host.subscribe((event) => {
    if (event.type === 'lesson') queue = queue.then(() => openLessonFile(event.file));
  });
}
