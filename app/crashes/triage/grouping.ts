import { v5 as nameBasedUuid } from 'uuid';
import type { BuildCount, Group, LogSummary } from '../../api/groups';
import { choiceOf } from '../../api/present/confidence-text';
import { formatOriginal, formatRawPlace } from '../../api/present/frame-text';
import type { Frame, Trace } from '../../api/report';
import type { StageFinder } from '../../artifacts/builds/open-builds';
import { LIMITS } from '../../base/limits';
import { detached } from '../../base/support/detached';
import { remember } from '../../base/support/lazy';
import type { RawTrace } from '../../reports/raw-trace';
import { type Bug, countOf, type Kind, mergeKinds } from './merge-kinds';
import { MessageTally, withoutNumbers } from './message-tally';
import { type Signature, signatureOf } from './signature';

const MAX_HEADLINE_LENGTH = 300;

/** A trace with the causes that follow it, as printed and as answered. */
export interface Crash {
  readonly printed: readonly RawTrace[];
  readonly answered: readonly Trace[];
}

/** The crashes that have the very same signature. */
interface GroupTally extends Kind {
  count: number;
  readonly headline: Pick<Group, 'message' | 'label' | 'place' | 'match'>;
  /** The first of them, as JSON, which takes a fraction of the room. */
  readonly example: string;
  readonly builds: Map<string, BuildCount>;
  readonly messages: MessageTally;
}

export interface GroupWithExample extends Group {
  example(): RawTrace[];
}

function headlineOf(
  { message, translatedMessage }: Trace,
  site: Frame | null,
): GroupTally['headline'] {
  return detached({
    message: (translatedMessage ?? message).slice(0, MAX_HEADLINE_LENGTH),
    label: site?.label ?? '',
    place: site?.original ? formatOriginal(site.original) : site ? formatRawPlace(site.raw) : '',
    match: site?.match ?? 'unmapped',
  });
}

function addBuild(builds: Map<string, BuildCount>, id: string, build: BuildCount): void {
  builds.set(id, { ...build, count: build.count + (builds.get(id)?.count ?? 0) });
}

/** One with a message says more than one without, and then one with more callers. */
function bestExample(kinds: readonly GroupTally[]): GroupTally {
  const worth = ({ headline, callers }: GroupTally): number =>
    (headline.message ? 100 : 0) + callers.length;
  return kinds.reduce((best, kind) => (worth(kind) > worth(best) ? kind : best));
}

function toGroup(site: string, { key, kinds }: Bug<GroupTally>): GroupWithExample {
  const builds = new Map<string, BuildCount>();
  for (const kind of kinds) for (const [id, build] of kind.builds) addBuild(builds, id, build);
  const { headline, example } = bestExample(kinds);
  return {
    id: nameBasedUuid(JSON.stringify([site, key]), nameBasedUuid.URL)
      .replace('-', '')
      .slice(0, 12),
    count: countOf(kinds),
    ...headline,
    messages: MessageTally.commonest(kinds.map(({ messages }) => messages)),
    builds: [...builds.values()].sort((a, b) => b.count - a.count),
    example: () => JSON.parse(example),
  };
}

/** Counts crashes by where they happened and how they got there. */
export class Grouping {
  private readonly sites = new Map<string, Map<string, GroupTally>>();
  /** Repeats of a trace share their frames. */
  private readonly signatures = new WeakMap<readonly Frame[], Signature>();
  private crashes = 0;
  private kinds = 0;
  private ungrouped = 0;

  constructor(private readonly stages: StageFinder) {}

  add({ printed, answered }: Crash): void {
    const [trace] = answered;
    if (!trace) return;
    this.crashes++;
    const { site, place: crashed, line, callers, engine } = this.signatureOf(trace);
    // One `catch` may wrap many faults, so the deepest cause tells them apart.
    const cause = answered.findLast(({ relation }) => relation === 'cause');
    const place = [
      crashed || withoutNumbers(trace.message),
      cause && this.signatureOf(cause).place,
    ].join('\0');
    const kind = [trace.message === '', engine, line, ...callers].join('\0');

    let tally = this.sites.get(place)?.get(kind);
    if (!tally && this.kinds === LIMITS.crashKinds) {
      this.ungrouped++;
      return;
    }
    if (!tally) {
      const example = JSON.stringify(printed.map((each) => ({ ...each, textBefore: undefined })));
      tally = {
        line,
        callers,
        engine,
        count: 0,
        headline: headlineOf(trace, site),
        example,
        builds: new Map(),
        messages: new MessageTally(),
      };
      remember(this.sites, place, () => new Map()).set(kind, tally);
      this.kinds++;
    }
    tally.count++;
    tally.messages.add(trace.translatedMessage ?? trace.message);
    const choice = choiceOf(trace.builds, site?.generated?.build);
    const build = choice?.doubts.length === 0 && choice.options[0];
    if (build)
      addBuild(tally.builds, build.id, { name: build.name, debugId: build.debugId, count: 1 });
  }

  summarise(most: number): Omit<LogSummary, 'groups'> & { groups: GroupWithExample[] } {
    const bugs = [...this.sites].flatMap(([site, kinds]) =>
      mergeKinds(kinds.values()).map((bug) => ({ site, bug, count: countOf(bug.kinds) })),
    );
    const largest = bugs.sort((a, b) => b.count - a.count).slice(0, most);
    const { crashes, ungrouped } = this;
    return {
      crashes,
      ungrouped,
      groupCount: bugs.length,
      groups: largest.map(({ site, bug }) => toGroup(site, bug)),
    };
  }

  private signatureOf(trace: Trace): Signature {
    return remember(this.signatures, trace.frames, () => signatureOf(this.stages, trace));
  }
}
