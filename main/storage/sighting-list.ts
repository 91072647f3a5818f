import { ID_PREFIXES, type SeenBug, type Sightings } from '../../app/api/known-bugs';
import type { ReportEntry } from '../../app/api/persistence-api';
import { FORMATS } from '../../app/api/storage/formats';
import type { ReportedBug, StoredSighting } from '../../app/api/stored';
import { KEPT } from '../../app/base/limits';
import { groupBy } from '../../app/base/support/collections';
import { HistoryList } from './history-list';
import type { Home } from './home';

export const SIGHTINGS_FOLDER = 'history/sightings';

/** One bug in one report. */
interface BugSighting extends StoredSighting {
  readonly bug: ReportedBug;
}

function totalSightings(sightings: readonly BugSighting[]): Sightings {
  const times = sightings.flatMap(({ firstTime, time }) => [firstTime, time]).sort();
  const releases = sightings.flatMap(({ bug }) =>
    bug.isTie ? [bug.releases.join(' or ')] : bug.releases,
  );
  return {
    count: sightings.reduce((sum, { times, bug }) => sum + times * bug.count, 0),
    first: times[0] ?? '',
    last: times.at(-1) ?? '',
    releases: [...new Set(releases.reverse())],
  };
}

function withoutLatestTime(sighting: BugSighting): BugSighting[] {
  const { times, previousTime } = sighting;
  return times > 1 ? [{ ...sighting, times: times - 1, time: previousTime }] : [];
}

function truncated(bug: ReportedBug): ReportedBug {
  const cut = (text: string): string => text.slice(0, KEPT.messageCharacters);
  return {
    ...bug,
    title: cut(bug.title),
    message: cut(bug.message),
    releases: bug.releases.map(cut),
  };
}

function countCrashes(bugs: readonly ReportedBug[]): { fromSource: number; printed: number } {
  const withPrefix = (prefix: string): number =>
    bugs.reduce((sum, { id, count }) => sum + (id.startsWith(prefix) ? count : 0), 0);
  return { fromSource: withPrefix(ID_PREFIXES.source), printed: withPrefix(ID_PREFIXES.printed) };
}

/** For each report: when it was submitted, and which bugs it holds. */
export class SightingList {
  private readonly entries: HistoryList<StoredSighting, StoredSighting & { id: string }>;

  constructor(home: Home) {
    this.entries = new HistoryList<StoredSighting, StoredSighting & { id: string }>(home, {
      folder: SIGHTINGS_FOLDER,
      format: FORMATS.sighting,
      maxEntries: KEPT.sightings,
      keyOf: ({ report }) => report,
      toSummary: (sighting, id) => ({ ...sighting, id }),
    });
  }

  /** Counts one more submission of a report. */
  add(report: string, time: string): Promise<void> {
    const earlier = this.read(report);
    return this.entries.add(
      earlier
        ? { ...earlier, previousTime: earlier.time, time, times: earlier.times + 1 }
        : { report, firstTime: time, previousTime: time, time, times: 1, bugs: [] },
    );
  }

  async addIfMissing(report: string, time: string): Promise<void> {
    if (!this.read(report)) await this.add(report, time);
  }

  /**
   * Keeps what is known when the new answer says less: when the report's build is no longer open,
   * or only the start of its text was kept.
   */
  async setBugs(report: string, found: readonly ReportedBug[], isCut: boolean): Promise<void> {
    const sighting = this.read(report);
    if (!sighting) return;
    const bugs = found.slice(0, KEPT.bugsPerReport).map(truncated);
    const [before, now] = [countCrashes(sighting.bugs), countCrashes(bugs)];
    if (now.fromSource < before.fromSource && now.printed > before.printed) return;
    if (isCut && now.fromSource + now.printed < before.fromSource + before.printed) return;
    if (JSON.stringify(bugs) !== JSON.stringify(sighting.bugs))
      await this.entries.add({ ...sighting, bugs });
  }

  remove(report: string): void {
    this.entries.remove(this.entries.idOfKey(report));
  }

  /** Returns the reports that hold no other bug. */
  async removeBug(bugId: string): Promise<string[]> {
    const emptied: string[] = [];
    for (const { id: _, ...sighting } of this.entries.list()) {
      const bugs = sighting.bugs.filter(({ id }) => id !== bugId);
      if (bugs.length === sighting.bugs.length) continue;
      if (bugs.length === 0) emptied.push(sighting.report);
      else await this.entries.add({ ...sighting, bugs });
    }
    return emptied;
  }

  /** The most recently seen first. */
  seenBugs(savedReports: readonly ReportEntry[], shownReport: string | null): SeenBug[] {
    const singleCrashes = savedReports.filter(({ crashes = 1 }) => crashes === 1);
    const saved = new Set(singleCrashes.map(({ id }) => id));
    const all = this.entries.list().flatMap((each) => each.bugs.map((bug) => ({ ...each, bug })));
    return [...groupBy(all, ({ bug }) => bug.id)].map(([id, sightings]) => {
      const others = sightings.flatMap((each) =>
        each.report === shownReport ? withoutLatestTime(each) : [each],
      );
      return {
        id,
        printedIds: [...new Set(sightings.flatMap(({ bug }) => bug.printedIds))],
        title: sightings[0].bug.title,
        message: sightings.find(({ bug }) => bug.message !== '')?.bug.message ?? '',
        all: totalSightings(sightings),
        others: others.length > 0 ? totalSightings(others) : null,
        releases: [...new Set(sightings.flatMap(({ bug }) => bug.releases))],
        reports: sightings.map(({ report }) => report).filter((report) => saved.has(report)),
      };
    });
  }

  private read(report: string): StoredSighting | null {
    return this.entries.read(this.entries.idOfKey(report));
  }
}
