import type { BuildCount, CrashGroup } from '../../api/groups';
import { formatOriginal, formatRawLocation } from '../../api/present/frame-text';
import type { Frame, Trace } from '../../api/report';
import { detachedCopy } from '../../base/support/detached';
import type { RawTrace } from '../../reports/raw-trace';
import type { LogTime } from '../../reports/time/log-time';
import type { CrashVariant } from './merge-variants';
import { MessageCounter } from './message-counter';
import { ReleaseCounter } from './release-counter';
import { nearestCallersOf, type Signature } from './signature';
import { TimeCounter } from './time-counter';

const MAX_HEADLINE_LENGTH = 300;

/** A crash that can be opened again. */
export interface KeptCrash {
  /** Its place among the log's crashes, counted from 1. */
  readonly number: number;
  readonly time: LogTime | null;
  /** Its traces as printed. JSON takes far less memory than objects. */
  readonly json: string;
}

export function keepCrash(
  printed: readonly RawTrace[],
  number: number,
  time: LogTime | undefined,
): KeptCrash {
  const traces = printed.map((each) => ({ ...each, textBefore: undefined, time: undefined }));
  return { number, time: time ?? null, json: JSON.stringify(traces) };
}

type Headline = Pick<
  CrashGroup,
  'message' | 'label' | 'place' | 'calledFrom' | 'match' | 'reasons' | 'explanation'
>;

/** The crashes that have exactly the same signature. */
export interface CountedVariant extends CrashVariant {
  count: number;
  readonly bugId: string;
  readonly bugName: string | null;
  readonly printedBugId: string | undefined;
  readonly headline: Headline;
  /** The first crash, which is always kept. */
  readonly example: KeptCrash;
  readonly laterCrashes: KeptCrash[];
  readonly builds: Map<string, BuildCount>;
  readonly messages: MessageCounter;
  readonly releases: ReleaseCounter;
  readonly times: TimeCounter;
}

function formatCrashSite(site: Frame | null): string {
  if (!site) return '';
  return site.original ? formatOriginal(site.original) : formatRawLocation(site.raw);
}

function headlineOf(trace: Trace, site: Frame | null): Headline {
  const { message, translatedMessage, explanation = null } = trace;
  const texts = detachedCopy({
    message: (translatedMessage ?? message).slice(0, MAX_HEADLINE_LENGTH),
    label: site?.label ?? '',
    place: formatCrashSite(site),
    calledFrom: nearestCallersOf(trace),
    explanation,
  });
  return { ...texts, match: site?.match ?? 'unmapped', reasons: site?.reasons ?? [] };
}

/** A variant with nothing counted yet. */
export function createVariant(
  trace: Trace,
  { site, line, callers, engine }: Signature,
  bug: Pick<CountedVariant, 'bugId' | 'bugName' | 'printedBugId'>,
  example: KeptCrash,
): CountedVariant {
  return {
    line,
    callers,
    engine,
    count: 0,
    ...bug,
    headline: headlineOf(trace, site),
    example,
    laterCrashes: [],
    builds: new Map(),
    messages: new MessageCounter(),
    releases: new ReleaseCounter(),
    times: new TimeCounter(),
  };
}

export function addBuild(builds: Map<string, BuildCount>, id: string, build: BuildCount): void {
  builds.set(id, { ...build, count: build.count + (builds.get(id)?.count ?? 0) });
}
