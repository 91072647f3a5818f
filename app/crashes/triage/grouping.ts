import type { LogSummary } from '../../api/groups';
import { choiceOf } from '../../api/present/confidence-text';
import type { Frame, Trace } from '../../api/report';
import { LIMITS } from '../../base/limits';
import { getOrCompute } from '../../base/support/lazy';
import type { RawTrace } from '../../reports/raw-trace';
import type { LogTime } from '../../reports/time/log-time';
import { bugIdOf, bugNameOf, printedBugIdOf } from '../bugs/bug-id';
import type { SourceReader } from '../bugs/code-at-frame';
import { knownMessageKeyOf } from '../bugs/message-keys';
import { type GroupWithCrashes, toGroup } from './group';
import { LogTotals } from './log-totals';
import { countOf, mergeVariants } from './merge-variants';
import { withoutNumbers } from './message-counter';
import { NewBugs } from './new-bugs';
import { releaseOf } from './release-counter';
import { type Signature, signatureOf } from './signature';
import { addBuild, type CountedVariant, createVariant, keepCrash } from './variant';

/** A trace with the causes that follow it, as printed and as answered. */
export interface Crash {
  readonly printed: readonly RawTrace[];
  readonly answered: readonly Trace[];
  readonly time: LogTime | undefined;
}

export interface GroupingOptions {
  /** Keeps more crashes of a group than its example, so that the user can step through them. */
  readonly keepsOccurrences?: boolean;
}

export interface GroupedLog extends LogSummary {
  readonly groups: readonly GroupWithCrashes[];
}

/** Groups and counts crashes by the function that crashed and its callers. */
export class Grouping {
  private readonly sites = new Map<string, Map<string, CountedVariant>>();
  /** A cache. Repeats of a trace share one array of frames. */
  private readonly signatures = new WeakMap<readonly Frame[], Signature>();
  /** A cache, for the crashes whose frames alone decide their variant. */
  private readonly variantsByFrames = new WeakMap<readonly Frame[], CountedVariant>();
  private readonly totals = new LogTotals();
  private variants = 0;
  private ungrouped = 0;
  /** How much more text may be kept of crashes that are not examples. */
  private roomForOccurrences: number;

  constructor(
    private readonly reader: SourceReader,
    { keepsOccurrences }: GroupingOptions,
  ) {
    this.roomForOccurrences = keepsOccurrences ? LIMITS.occurrenceBytes : 0;
  }

  get crashes(): number {
    return this.totals.crashes;
  }

  add(crash: Crash): void {
    const { answered, time } = crash;
    const [trace] = answered;
    if (!trace) return;
    const { site } = this.signatureOf(trace);
    const choice = choiceOf(trace.builds, site?.generated?.build);
    const release = releaseOf(trace, choice);
    const bugId = bugIdOf(this.reader, answered);
    this.totals.add({ answered, site, bugId, release, time });

    const variant = this.variantOf(trace, bugId, crash);
    if (!variant) {
      this.ungrouped++;
      return;
    }
    variant.count++;
    variant.messages.add(trace.translatedMessage ?? trace.message);
    if (time) variant.times.add(time);
    const inRelease = release ? variant.releases.add(release) : variant.count;
    if (variant.count > 1 && inRelease <= LIMITS.occurrences) this.keep(variant, crash);
    const build = choice?.doubts.length === 0 && choice.options[0];
    if (build)
      addBuild(variant.builds, build.id, { name: build.name, debugId: build.debugId, count: 1 });
  }

  /** `baseline` has the crashes of an earlier log. */
  summarise(maxGroups: number, baseline?: Grouping): GroupedLog {
    const bugs = [...this.sites].flatMap(([site, variants]) =>
      mergeVariants(variants.values()).map((bug) => ({ site, bug, count: countOf(bug.variants) })),
    );
    const largest = bugs.sort((a, b) => b.count - a.count).slice(0, maxGroups);
    const newBugs = new NewBugs(this.totals, baseline?.totals);
    return {
      ...this.totals.summarise(),
      ungrouped: this.ungrouped,
      groupCount: bugs.length,
      groups: largest.map(({ site, bug }) => toGroup(site, bug, this.totals.times, newBugs)),
      baseline: baseline
        ? {
            crashes: baseline.totals.crashes,
            unidentified: baseline.totals.unidentified,
            newGroups: bugs.filter(({ bug }) => newBugs.baselineCount(bug.variants) === 0).length,
          }
        : null,
    };
  }

  /** Null if the crash is of a new kind, and there is no room for more. */
  private variantOf(trace: Trace, bugId: string, crash: Crash): CountedVariant | null {
    const dependsOnlyOnFrames = crash.answered.length === 1 && this.signatureOf(trace).place !== '';
    if (!dependsOnlyOnFrames) return this.findOrAddVariant(trace, bugId, crash);
    const cached = this.variantsByFrames.get(trace.frames);
    if (cached) return cached;
    const variant = this.findOrAddVariant(trace, bugId, crash);
    if (variant) this.variantsByFrames.set(trace.frames, variant);
    return variant;
  }

  private findOrAddVariant(
    trace: Trace,
    bugId: string,
    { printed, answered, time }: Crash,
  ): CountedVariant | null {
    const signature = this.signatureOf(trace);
    const { place: crashed, line, callers, engine } = signature;
    // One `catch` may wrap many different errors, so the deepest cause is part of the key.
    const cause = answered.findLast(({ relation }) => relation === 'cause');
    const place = [
      crashed || knownMessageKeyOf(trace.message) || withoutNumbers(trace.message),
      cause && this.signatureOf(cause).place,
    ].join('\0');
    const key = [trace.message === '', engine, line, ...callers].join('\0');
    const known = this.sites.get(place)?.get(key);
    if (known || this.variants === LIMITS.crashKinds) return known ?? null;

    const example = keepCrash(printed, this.totals.crashes, time);
    const bugName = bugNameOf(this.reader, answered) ?? null;
    const printedBugId = printedBugIdOf(answered, bugId);
    const variant = createVariant(trace, signature, { bugId, bugName, printedBugId }, example);
    getOrCompute(this.sites, place, () => new Map()).set(key, variant);
    this.variants++;
    return variant;
  }

  private keep(variant: CountedVariant, { printed, time }: Crash): void {
    if (this.roomForOccurrences <= 0) return;
    const kept = keepCrash(printed, this.totals.crashes, time);
    this.roomForOccurrences -= kept.json.length;
    variant.laterCrashes.push(kept);
  }

  private signatureOf(trace: Trace): Signature {
    return getOrCompute(this.signatures, trace.frames, () => signatureOf(this.reader, trace));
  }
}
