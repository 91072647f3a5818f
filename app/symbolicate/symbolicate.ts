import type { FileDecision, Frame, Report, Trace } from '../api/report';
import { followChain } from '../artifacts/lookup/follow-chain';
import type { Workspace } from '../artifacts/workspace/workspace';
import { attempt } from '../base/failure';
import { type TraceWithRelated, withRelatedTraces } from '../reports/crashes';
import { hasPosition } from '../reports/frame-position';
import { parseReport } from '../reports/parse-report';
import type { RawTrace } from '../reports/raw-trace';
import { originalFrames } from './already-original/original-frames';
import { toBuildChoice } from './build-choice';
import {
  chooseBuilds,
  chooseByEvidence,
  type FileBuild,
  type FileFrames,
} from './choice/choose-builds';
import { fetchMissing } from './fetch-missing';
import { foldFrames } from './fold-frames';
import { type LocatedFrame, locateFrame } from './locate-frame';
import { translateMessage } from './naming/translate-message';
import { OtherTraces } from './other-traces';
import { toExpansion } from './to-frames';
import { type BuildVerdict, doubted, judgeBuild } from './verdicts/judge-build';
import { isTrusted } from './verdicts/verdict';

export interface SymbolicateOptions {
  /** What the person decided about a generated file, if anything. */
  readonly decide?: (file: FileFrames, files: readonly FileFrames[]) => FileDecision | undefined;
  /** Gives no answer rather than an approximate one. */
  readonly strict?: boolean;
}

function withheld(frame: Frame): Frame {
  if (frame.match !== 'approximate') return frame;
  const unnamed = {
    function: null,
    nameOrigin: null,
    isNameGuessed: false,
    label: frame.raw.function ?? '(anonymous)',
  };
  return { ...frame, ...unnamed, match: 'unresolved', original: null, generated: null };
}

/** All of an answer that does not depend on the words of the trace's message. */
export interface AnsweredFrames extends Pick<Trace, 'frames' | 'builds'> {
  /** The innermost position, where it is trusted. The message is read by the code there. */
  readonly thrower: Frame['generated'];
}

/** A native function quotes its caller's code. Any other quotes its own, known or not. */
function throwerAmong(located: readonly LocatedFrame[]): Frame['generated'] {
  const thrower = located.find(({ raw }) => hasPosition(raw) || raw.isEval);
  if (!thrower || thrower.raw.isEval || !isTrusted(thrower.verdict.match)) return null;
  const { build, route } = thrower;
  return build && route ? { build: build.id, position: route.first.position } : null;
}

function judge(workspace: Workspace, choice: FileBuild, suspects: readonly string[]): BuildVerdict {
  if (choice.kind === 'missing') return { doubts: [], certainty: null, tie: null };
  const judged = attempt(() => judgeBuild(workspace, choice, suspects.includes(choice.key)));
  return judged.ok ? judged.value : doubted([judged.error]);
}

/** `suspects` are the keys of the files whose builds other traces speak against. */
export function answerFrames(
  workspace: Workspace,
  { trace, relatedTraces }: TraceWithRelated,
  { decide, strict }: SymbolicateOptions,
  suspects: readonly string[] = [],
): AnsweredFrames {
  const choices = chooseBuilds(workspace, { trace, relatedTraces }, decide);
  const originals = originalFrames(workspace, choices);
  const generated = choices.filter(({ frames }) => !frames.some((raw) => originals.has(raw)));
  const files = chooseByEvidence(workspace, generated).map((choice) => {
    const verdict = judge(workspace, choice, suspects);
    return { choice, verdict, doubts: verdict.doubts };
  });
  const fileOf = new Map(files.flatMap((file) => file.choice.frames.map((raw) => [raw, file])));
  const located = trace.frames.map((frame, index) =>
    locateFrame({ frame, trace, index }, fileOf.get(frame)),
  );
  const frames = foldFrames(
    located.map((frame, index) => {
      const original = originals.get(frame.raw);
      if (original) return { frames: [original], origin: 'written' };
      return toExpansion(workspace.parser, frame, located[index + 1]);
    }),
  );

  return {
    thrower: trace.relation === 'component-stack' ? null : throwerAmong(located),
    frames: strict ? frames.map(withheld) : frames,
    builds: files.map(({ choice, verdict }) => toBuildChoice(workspace, choice, verdict)),
  };
}

export function toTrace(
  workspace: Workspace,
  trace: RawTrace,
  { thrower, frames, builds }: AnsweredFrames,
): Trace {
  const translatedMessage =
    thrower &&
    translateMessage(trace, () =>
      followChain(workspace.stageById(thrower.build), thrower.position),
    );
  return { ...trace, translatedMessage, frames, builds };
}

/** Answers the traces of one report from what is open, and fetches nothing. */
export function answerTraces(
  workspace: Workspace,
  traces: readonly RawTrace[],
  options: SymbolicateOptions = {},
): Trace[] {
  const others = new OtherTraces();
  const alone = withRelatedTraces(traces).map((printed) => {
    const answered = answerFrames(workspace, printed, options);
    others.add(answered.builds);
    return { printed, answered };
  });
  return alone.map(({ printed, answered }) => {
    const suspects = others.suspectsAmong(answered.builds);
    const final =
      suspects.length > 0 ? answerFrames(workspace, printed, options, suspects) : answered;
    return toTrace(workspace, printed.trace, final);
  });
}

/** The way of a report: parse it, fetch what is allowed, find the build, look up, name and judge. */
export async function symbolicate(
  workspace: Workspace,
  text: string,
  options: SymbolicateOptions = {},
): Promise<Report> {
  const { traces, textAfter } = parseReport(text);
  for (const trace of traces)
    await workspace.withFetcher((fetcher) => fetchMissing(workspace, fetcher, trace));
  return { traces: answerTraces(workspace, traces, options), textAfter };
}
