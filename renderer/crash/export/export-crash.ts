import { bugQueryOf } from '../../../app/api/bugs/bug-query';
import type { Request } from '../../../app/api/engine-api';
import { withKnownBug } from '../../../app/api/known-groups';
import { splitCrashes } from '../../../app/api/present/crash-summary';
import type { Result } from '../../../app/base/failure';
import { lookUpBug } from '../../core/known-bugs/known-bugs-store';
import { useReportStore } from '../../core/report-store';
import { host } from '../../host';
import { useLogStore } from '../log/log-store';

/** The engine reads neither the history nor the notes, so it is told what they say of each crash. */
export function exportCrash(request: Request<'exportCrash'>): Promise<Result<string>> {
  const crashes = splitCrashes(useReportStore.getState().report?.traces ?? []);
  const knownByCrash = crashes.map((crash) => {
    const bug = bugQueryOf(crash);
    return bug && lookUpBug(bug);
  });
  const knownByGroup = useLogStore.getState().log?.summary.groups.flatMap((group) => {
    const { known } = withKnownBug(group, lookUpBug);
    return known ? [{ group: group.id, known }] : [];
  });
  return host.call('exportCrash', { ...request, knownByCrash, knownByGroup });
}
