import { bugQueryOf } from '../../../app/api/bugs/bug-query';
import type { Request } from '../../../app/api/engine-api';
import { splitCrashes } from '../../../app/api/present/crash-summary';
import type { Result } from '../../../app/base/failure';
import { lookUpBug } from '../../core/known-bugs/known-bugs-store';
import { useReportStore } from '../../core/report-store';
import { host } from '../../host';

/** The engine reads neither the history nor the notes, so it is told what they say of each crash. */
export function exportCrash(request: Request<'exportCrash'>): Promise<Result<string>> {
  const crashes = splitCrashes(useReportStore.getState().report?.traces ?? []);
  const knownByCrash = crashes.map((crash) => {
    const bug = bugQueryOf(crash);
    return bug && lookUpBug(bug);
  });
  return host.call('exportCrash', { ...request, knownByCrash });
}
