import type { FileDecision, Frame, Report, Trace } from '../api/report';
import { chooseBuilds, type FileFrames } from '../builds/choice/choose-builds';
import { attempt } from '../failure';
import { translateMessage } from '../naming/translate-message';
import { toBuildChoice } from '../present/build-choice';
import { foldFrames } from '../present/fold-frames';
import { parseReport } from '../report/parse-report';
import type { RawTrace } from '../report/raw-trace';
import { doubtsOfBuild } from '../verdicts/judge-build';
import { isTrusted } from '../verdicts/verdict';
import type { Workspace } from '../workspace/workspace';
import { locateFrame } from './locate-frame';
import { toExpansion } from './to-frames';

export interface Options {
  /** What the person decided about a generated file, if anything. */
  readonly decide?: (file: FileFrames) => FileDecision | undefined;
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

function symbolicateTrace(
  workspace: Workspace,
  trace: RawTrace,
  { decide, strict }: Options,
): Trace {
  const files = chooseBuilds(workspace, trace, decide ?? (() => undefined)).map((choice) => {
    const doubts = attempt(() =>
      choice.kind === 'chosen' ? doubtsOfBuild(workspace, choice) : [],
    );
    return { choice, doubts: doubts.ok ? doubts.value : [doubts.error] };
  });
  const fileOf = new Map(files.flatMap((file) => file.choice.frames.map((raw) => [raw, file])));
  const located = trace.frames.map((raw) => locateFrame(raw, fileOf.get(raw)));
  const frames = foldFrames(
    located.map((frame, index) => toExpansion(workspace.parser, frame, located[index + 1])),
  );

  const thrower = located.find(({ route }) => route !== null);
  const canTranslate = thrower?.route && isTrusted(thrower.verdict.match);
  return {
    ...trace,
    translatedMessage: canTranslate ? translateMessage(trace.message, thrower.route) : null,
    frames: strict ? frames.map(withheld) : frames,
    builds: files.map(({ choice, doubts }) => toBuildChoice(workspace, choice, doubts)),
  };
}

/** As `symbolicate`, and it first fetches what the person has allowed. */
export async function fetchAndSymbolicate(
  workspace: Workspace,
  text: string,
  options: Options = {},
): Promise<Report> {
  const { traces: printed, textAfter } = parseReport(text);
  const traces: Trace[] = [];
  for (const trace of printed) {
    await workspace.fetchMissing(trace);
    traces.push(symbolicateTrace(workspace, trace, options));
  }
  return { traces, textAfter };
}

/** The way of a report: unwrap, parse frames, find the build, look up, name, judge, present. */
export function symbolicate(workspace: Workspace, text: string, options: Options = {}): Report {
  const { traces, textAfter } = parseReport(text);
  return { traces: traces.map((trace) => symbolicateTrace(workspace, trace, options)), textAfter };
}
