import { v5 as nameBasedUuid } from 'uuid';
import type { BuildCount, CrashGroup, LogSummary } from '../../api/groups';
import { choiceOf } from '../../api/present/confidence-text';
import { formatOriginal, formatRawLocation } from '../../api/present/frame-text';
import type { Frame, Trace } from '../../api/report';
import type { StageFinder } from '../../artifacts/builds/open-builds';
import { LIMITS } from '../../base/limits';
import { detachedCopy } from '../../base/support/detached';
import { getOrCompute } from '../../base/support/lazy';
import type { RawTrace } from '../../reports/raw-trace';
import { type Bug, type CrashVariant, countOf, mergeVariants } from './merge-variants';
import { MessageCounter, withoutNumbers } from './message-counter';
import { type Signature, signatureOf } from './signature';

const MAX_HEADLINE_LENGTH = 300;
/** Larger than any number of callers, so that having a message always counts for more. */
const MESSAGE_SCORE = 100;
const GROUP_ID_LENGTH = 12;

/** A trace with the causes that follow it, as printed and as answered. */
export interface Crash {
  readonly printed: readonly RawTrace[];
  readonly answered: readonly Trace[];
}

/** The crashes that have exactly the same signature. */
interface CountedVariant extends CrashVariant {
  count: number;
  readonly headline: Pick<CrashGroup, 'message' | 'label' | 'place' | 'match'>;
  /** The first crash, stored as JSON because that takes far less memory. */
  readonly example: string;
  readonly builds: Map<string, BuildCount>;
  readonly messages: MessageCounter;
}

export interface GroupWithExample extends CrashGroup {
  example(): RawTrace[];
}

function placeOf(site: Frame | null): string {
  if (!site) return '';
  return site.original ? formatOriginal(site.original) : formatRawLocation(site.raw);
}

function headlineOf(
  { message, translatedMessage }: Trace,
  site: Frame | null,
): CountedVariant['headline'] {
  return detachedCopy({
    message: (translatedMessage ?? message).slice(0, MAX_HEADLINE_LENGTH),
    label: site?.label ?? '',
    place: placeOf(site),
    match: site?.match ?? 'unmapped',
  });
}

function addBuild(builds: Map<string, BuildCount>, id: string, build: BuildCount): void {
  builds.set(id, { ...build, count: build.count + (builds.get(id)?.count ?? 0) });
}

/** Prefers an example that has a message, and then the one with the most callers. */
function bestExample(variants: readonly CountedVariant[]): CountedVariant {
  const score = ({ headline, callers }: CountedVariant): number =>
    (headline.message ? MESSAGE_SCORE : 0) + callers.length;
  return variants.reduce((best, variant) => (score(variant) > score(best) ? variant : best));
}

function toGroup(site: string, { key, variants }: Bug<CountedVariant>): GroupWithExample {
  const builds = new Map<string, BuildCount>();
  for (const variant of variants)
    for (const [id, build] of variant.builds) addBuild(builds, id, build);
  const { headline, example } = bestExample(variants);
  return {
    id: nameBasedUuid(JSON.stringify([site, key]), nameBasedUuid.URL)
      .replace('-', '')
      .slice(0, GROUP_ID_LENGTH),
    count: countOf(variants),
    ...headline,
    messages: MessageCounter.mostCommon(variants.map(({ messages }) => messages)),
    builds: [...builds.values()].sort((a, b) => b.count - a.count),
    example: () => JSON.parse(example),
  };
}

/** Groups and counts crashes by the function that crashed and its callers. */
export class Grouping {
  private readonly sites = new Map<string, Map<string, CountedVariant>>();
  /** A cache. Repeats of a trace share one array of frames. */
  private readonly signatures = new WeakMap<readonly Frame[], Signature>();
  private crashes = 0;
  private variants = 0;
  private ungrouped = 0;

  constructor(private readonly stages: StageFinder) {}

  add({ printed, answered }: Crash): void {
    const [trace] = answered;
    if (!trace) return;
    this.crashes++;
    const { site, place: crashed, line, callers, engine } = this.signatureOf(trace);
    // One `catch` may wrap many different errors, so the deepest cause is part of the key.
    const cause = answered.findLast(({ relation }) => relation === 'cause');
    const place = [
      crashed || withoutNumbers(trace.message),
      cause && this.signatureOf(cause).place,
    ].join('\0');
    const variant = [trace.message === '', engine, line, ...callers].join('\0');

    let counted = this.sites.get(place)?.get(variant);
    if (!counted && this.variants === LIMITS.crashKinds) {
      this.ungrouped++;
      return;
    }
    if (!counted) {
      const example = JSON.stringify(printed.map((each) => ({ ...each, textBefore: undefined })));
      counted = {
        line,
        callers,
        engine,
        count: 0,
        headline: headlineOf(trace, site),
        example,
        builds: new Map(),
        messages: new MessageCounter(),
      };
      getOrCompute(this.sites, place, () => new Map()).set(variant, counted);
      this.variants++;
    }
    counted.count++;
    counted.messages.add(trace.translatedMessage ?? trace.message);
    const choice = choiceOf(trace.builds, site?.generated?.build);
    const build = choice?.doubts.length === 0 && choice.options[0];
    if (build)
      addBuild(counted.builds, build.id, { name: build.name, debugId: build.debugId, count: 1 });
  }

  summarise(maxGroups: number): Omit<LogSummary, 'groups'> & { groups: GroupWithExample[] } {
    const bugs = [...this.sites].flatMap(([site, variants]) =>
      mergeVariants(variants.values()).map((bug) => ({ site, bug, count: countOf(bug.variants) })),
    );
    const largest = bugs.sort((a, b) => b.count - a.count).slice(0, maxGroups);
    const { crashes, ungrouped } = this;
    return {
      crashes,
      ungrouped,
      groupCount: bugs.length,
      groups: largest.map(({ site, bug }) => toGroup(site, bug)),
    };
  }

  private signatureOf(trace: Trace): Signature {
    return getOrCompute(this.signatures, trace.frames, () => signatureOf(this.stages, trace));
  }
}
