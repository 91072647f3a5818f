import type { LogSummary } from '../../api/groups';
import { ID_PREFIXES } from '../../api/known-bugs';
import type { BuildChoice, Frame, Trace } from '../../api/report';
import { LIMITS } from '../../base/limits';
import { getOrCompute } from '../../base/support/lazy';
import type { LogTime } from '../../reports/time/log-time';
import { ReleaseCounter } from './release-counter';
import { TimeCounter } from './time-counter';

const MAX_DOUBTED_FILES = 100;

type Totals = Omit<LogSummary, 'groups' | 'groupCount' | 'ungrouped' | 'baseline'>;

/** What is counted for each crash. */
export interface CrashFacts {
  readonly answered: readonly Trace[];
  /** The frame that crashed. */
  readonly site: Frame | null;
  readonly bugId: string;
  readonly release: string | null;
  readonly time: LogTime | undefined;
}

export interface BugCount {
  count: number;
  readonly releases: ReleaseCounter;
}

/** The counts over all of a log's crashes, whether or not they are in a group. */
export class LogTotals {
  crashes = 0;
  readonly times = new TimeCounter();
  readonly releases = new ReleaseCounter();
  readonly bugs = new Map<string, BugCount>();
  /** How many crashes in the app's code are not counted under an ID that other releases share. */
  unidentified = 0;
  private notAppCode = 0;
  private unresolved = 0;
  private doubted = 0;
  private readonly doubtedFiles = new Map<string, { choice: BuildChoice; crashes: number }>();

  add({ answered, site, bugId, release, time }: CrashFacts): void {
    this.crashes++;
    if (time) this.times.add(time);
    if (release) this.releases.add(release);
    const isCounted = this.addToBug(bugId, release);
    if (answered[0]?.explanation?.isAppCode === false) {
      this.notAppCode++;
      return;
    }
    if (!isCounted || bugId.startsWith(ID_PREFIXES.printed)) this.unidentified++;
    if (this.addDoubts(answered)) this.doubted++;
    else if (site?.match === 'unresolved') this.unresolved++;
  }

  summarise(): Totals {
    const { crashes, notAppCode, unresolved, doubted, times } = this;
    const files = [...this.doubtedFiles.values()].sort((a, b) => b.crashes - a.crashes);
    return {
      crashes,
      notAppCode,
      unresolved,
      doubted,
      doubtedBuilds: files.map(({ choice }) => choice),
      releases: ReleaseCounter.mostCommon([this.releases]),
      timeline: times.timelineOf([times], crashes),
    };
  }

  /** Returns whether there was room for the bug. */
  private addToBug(bugId: string, release: string | null): boolean {
    if (this.bugs.size === LIMITS.crashKinds && !this.bugs.has(bugId)) return false;
    const bug = getOrCompute(this.bugs, bugId, () => ({
      count: 0,
      releases: new ReleaseCounter(),
    }));
    bug.count++;
    if (release) bug.releases.add(release);
    return true;
  }

  /** Returns whether any of the crash's builds is in doubt. */
  private addDoubts(answered: readonly Trace[]): boolean {
    let isDoubted = false;
    for (const { builds } of answered) {
      for (const choice of builds) {
        if (choice.doubts.length === 0) continue;
        isDoubted = true;
        const file = this.doubtedFiles.get(choice.key);
        if (file) file.crashes++;
        else if (this.doubtedFiles.size < MAX_DOUBTED_FILES)
          this.doubtedFiles.set(choice.key, { choice, crashes: 1 });
      }
    }
    return isDoubted;
  }
}
