import type { FileDecision, Frame, Report, Trace } from '../api/report';
import type { OpenBuilds, StageFinder } from '../artifacts/builds/open-builds';
import { followChain } from '../artifacts/lookup/follow-chain';
import type { Fetcher } from '../artifacts/remote/fetcher';
import { attempt } from '../base/failure';
import { withFields } from '../base/support/with-fields';
import { type TraceWithRelated, withRelatedTraces } from '../reports/crashes';
import { hasPosition } from '../reports/frame-position';
import { parseReport } from '../reports/parse-report';
import type { RawFrame, RawTrace } from '../reports/raw-trace';
import { originalFrames } from './already-original/original-frames';
import { toBuildChoice } from './build-choice';
import {
  chooseBuilds,
  chooseByEvidence,
  type FileBuild,
  type FileFrames,
  matchedBuildOf,
} from './choice/choose-builds';
import { asForeignExtension } from './explain/browser-extension';
import { explain } from './explain/explain';
import { fetchMissing } from './fetch-missing';
import { foldFrames } from './fold-frames';
import { type LocatedFrame, locateFrame } from './locate-frame';
import { translateMessage } from './naming/translate-message';
import { OtherTraces } from './other-traces';
import { expandFrame } from './to-frames';
import { type BuildVerdict, doubted, judgeBuild } from './verdicts/judge-build';
import { isTrusted } from './verdicts/verdict';

/** What symbolication needs from a workspace. */
export interface SymbolicationContext extends OpenBuilds, StageFinder {
  /** Runs the callback only if fetching is allowed. */
  withFetcher(fetch: (fetcher: Fetcher) => Promise<void>): Promise<void>;
}

export interface SymbolicateOptions {
  /** The user's choice of a build or a correction for a generated file, if any. */
  readonly decide?: (file: FileFrames, files: readonly FileFrames[]) => FileDecision | undefined;
  /** Gives no answer rather than an approximate one. */
  readonly strict?: boolean;
}

function withholdIfApproximate(frame: Frame): Frame {
  if (frame.match !== 'approximate') return frame;
  const unnamed = {
    function: null,
    nameOrigin: null,
    isNameGuessed: false,
    label: frame.raw.function ?? '(anonymous)',
  };
  return { ...frame, ...unnamed, match: 'unresolved', original: null, generated: null };
}

/** The part of an answer that can be shared by traces whose messages differ only in numbers. */
export interface AnsweredFrames extends Pick<Trace, 'frames' | 'builds'> {
  /** The innermost position, if it is trusted. The code there is used to translate the message. */
  readonly crashPosition: Frame['generated'];
}

/**
 * The position of the code that the message quotes. Native frames are skipped, since their errors
 * quote the caller's code. An untrusted or `eval` frame is not skipped, and gives null.
 */
function findCrashPosition(located: readonly LocatedFrame[]): Frame['generated'] {
  const innermost = located.find(({ raw }) => hasPosition(raw) || raw.isEval);
  if (!innermost || innermost.raw.isEval || !isTrusted(innermost.verdict.match)) return null;
  const { build, mappingPath } = innermost;
  return build && mappingPath ? { build: build.id, position: mappingPath.first.position } : null;
}

const NO_VERDICT: BuildVerdict = { doubts: [], certainty: null, tie: null };

function judge(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  suspects: readonly string[],
): BuildVerdict {
  const matched = matchedBuildOf(choice);
  if (!matched) return NO_VERDICT;
  const judged = attempt(() => judgeBuild(openBuilds, matched, suspects.includes(choice.key)));
  return judged.ok ? judged.value : doubted([judged.error]);
}

/**
 * Chooses builds for a trace, then looks up, names and judges its frames. `suspects` are the keys
 * of the files whose builds fit other traces poorly.
 */
export function answerFrames(
  openBuilds: OpenBuilds,
  { trace, relatedTraces }: TraceWithRelated,
  { decide, strict }: SymbolicateOptions,
  suspects: readonly string[] = [],
): AnsweredFrames {
  const choices = chooseBuilds(openBuilds, { trace, relatedTraces }, decide);
  const originals = originalFrames(openBuilds, choices);
  const generated = choices.filter(({ frames }) => !frames.some((raw) => originals.has(raw)));
  const files = chooseByEvidence(openBuilds, generated).map((choice) => {
    const verdict = judge(openBuilds, choice, suspects);
    const extension = asForeignExtension(openBuilds, choice, verdict.doubts);
    if (extension) return { choice: extension, verdict: NO_VERDICT, doubts: [] };
    return { choice, verdict, doubts: verdict.doubts };
  });
  const fileOf = new Map<RawFrame, (typeof files)[number]>();
  for (const file of files) for (const raw of file.choice.frames) fileOf.set(raw, file);
  const located = trace.frames.map((frame, index) =>
    locateFrame(openBuilds, { frame, trace, index }, fileOf.get(frame)),
  );
  const frames = foldFrames(
    located.map((frame, index) => {
      const original = originals.get(frame.raw);
      if (original) return { frames: [original], origin: 'written' };
      return expandFrame(openBuilds.parser, frame, located[index + 1]);
    }),
  );

  return {
    crashPosition: trace.relation === 'component-stack' ? null : findCrashPosition(located),
    frames: strict ? frames.map(withholdIfApproximate) : frames,
    builds: files.map(({ choice, verdict }) => toBuildChoice(openBuilds, choice, verdict)),
  };
}

/** Adds what depends on the trace's own message, and so cannot be shared with another trace. */
export function toTrace(
  context: OpenBuilds & StageFinder,
  trace: RawTrace,
  { crashPosition, frames, builds }: AnsweredFrames,
): Trace {
  const translatedMessage =
    crashPosition &&
    translateMessage(trace, () =>
      followChain(context.stageById(crashPosition.build), crashPosition.position),
    );
  const answered = withFields(trace, { translatedMessage, frames, builds });
  const explanation = explain(context, answered);
  return explanation ? { ...answered, explanation } : answered;
}

/** Answers the traces of one report from what is open, and fetches nothing. */
export function answerTraces(
  context: OpenBuilds & StageFinder,
  traces: readonly RawTrace[],
  options: SymbolicateOptions = {},
): Trace[] {
  const others = new OtherTraces();
  const alone = withRelatedTraces(traces).map((printed) => {
    const answered = answerFrames(context, printed, options);
    others.add(answered.builds);
    return { printed, answered };
  });
  return alone.map(({ printed, answered }) => {
    const suspects = others.suspectsAmong(answered.builds);
    const final =
      suspects.length > 0 ? answerFrames(context, printed, options, suspects) : answered;
    return toTrace(context, printed.trace, final);
  });
}

/**
 * The whole pipeline: parse a report, fetch, choose builds, then look up, name and judge frames.
 */
export async function symbolicate(
  context: SymbolicationContext,
  text: string,
  options: SymbolicateOptions = {},
): Promise<Report> {
  const { traces, textAfter } = parseReport(text);
  for (const trace of traces)
    await context.withFetcher((fetcher) => fetchMissing(context, fetcher, trace));
  return { traces: answerTraces(context, traces, options), textAfter };
}
