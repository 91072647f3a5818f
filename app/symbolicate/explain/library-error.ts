import type { Explanation } from '../../api/explanation';
import { choiceOf } from '../../api/present/confidence-text';
import type { Frame, Trace } from '../../api/report';
import type { BuildReader, StageFinder } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import { attempt } from '../../base/failure';
import { memoBy } from '../../base/support/lazy';
import { pathTo, type SyntaxNode } from '../../base/syntax/syntax';
import { isRuntimeFrame } from '../../reports/frame-position';
import { isTrusted } from '../verdicts/verdict';
import { codeExplanation, type ErrorCode, lookUpAdvice } from './error-code';
import { tableEntryOf } from './error-table';
import { textOfEntry } from './message-text';
import { messageBesideNumber, messageInDevelopmentBranch, thrownMessage } from './throw-site';

type Context = BuildReader & StageFinder;
type AnsweredTrace = Pick<Trace, 'frames' | 'builds'>;

/** The error's constructor and a helper or two may come before the frame that has the message. */
const MAX_FRAMES_SEARCHED = 4;

/** A frame's place in its source. */
interface Site {
  readonly text: string;
  /** The nodes around the position, from the program inwards. */
  readonly path: readonly SyntaxNode[];
  /** The source's name and its map's path, either of which may name the package. */
  readonly location: string;
}

function siteOf(context: Context, frame: Frame | undefined): Site | null {
  if (!frame?.original || !frame.generated) return null;
  const { original, generated } = frame;
  const { stage, source } = sourceByKey(context.stageById(generated.build), original.source.key);
  const file = stage.original(source);
  const program = file.ok && context.parser.parse(file.value, source.displayName);
  if (!program) return null;
  return {
    text: file.value.text,
    path: pathTo(program, file.value.offsetOf(original.position)),
    location: `${stage.mapPath} /${source.reference}`.replaceAll('\\', '/'),
  };
}

/** Whether a path is in the library's package, such as `@reduxjs/toolkit` for Redux Toolkit. */
function isInPackage({ location }: Site, library: string): boolean {
  const words = library.toLowerCase().split(' ');
  const packages = [...location.matchAll(/\/node_modules\/((?:@[^/]+\/)?[^/]+)\//g)];
  const name = packages.at(-1)?.[1] ?? '';
  return name.startsWith('@')
    ? words.every((word) => name.includes(word))
    : name === words.join('-');
}

function messageAt(
  context: Context,
  error: ErrorCode,
  frames: readonly Frame[],
  index: number,
): string | null {
  const frame = frames[index];
  const site = siteOf(context, frame);
  if (!frame || !site) return null;
  const { library, code, args, link } = error;
  if (library === 'Svelte') return messageInDevelopmentBranch(site.path, link ?? '');
  const number = Number(code.replace('NG', ''));
  if (site.text.includes(`[${library}] minified error nr`)) {
    const entry = tableEntryOf(number, site.path, siteOf(context, frames[index + 1])?.path[0]);
    return entry ? textOfEntry(entry, args) : null;
  }
  // A `throw` with no number is known only by its position, so that must be beyond doubt.
  const isThrowSite =
    index === 0 && !frame.raw.followsGap && isTrusted(frame.match) && isInPackage(site, library);
  const message = messageBesideNumber(site.path, number);
  return message ?? (isThrowSite && library !== 'Angular' ? thrownMessage(site.path) : null);
}

function whyNotFound({ frames, builds }: AnsweredTrace): string {
  const innermost = frames.find(({ raw }) => !isRuntimeFrame(raw));
  if (!innermost) return 'this report has no stack trace to show which version ran';
  if (!innermost.generated) return 'the map of the build that crashed is not open';
  if (choiceOf(builds, innermost.generated.build)?.doubts.length)
    return 'the open build may not be the one that crashed';
  return "the open map's sources do not have the full message";
}

function explainFromSources(context: Context, error: ErrorCode, trace: AnsweredTrace): Explanation {
  const frames = trace.frames.filter(({ raw }) => !isRuntimeFrame(raw));
  for (const [index, { generated, original }] of frames.slice(0, MAX_FRAMES_SEARCHED).entries()) {
    const choice = choiceOf(trace.builds, generated?.build);
    if (!choice || choice.doubts.length > 0) continue;
    const message = attempt(() => messageAt(context, error, frames, index));
    if (!message.ok || !message.value) continue;
    const caution =
      choice.certainty?.level === 'unconfirmed'
        ? `This text is from ${original?.source.displayName} in the open build, which is not confirmed as the one that crashed.`
        : null;
    return codeExplanation(error, message.value.trim(), caution);
  }
  const text = `${error.library} leaves the full message out of production builds. Its codes can change between versions, and ${whyNotFound(trace)}.`;
  return codeExplanation(error, text, lookUpAdvice(error));
}

/** Repeats of a trace share one array of frames, even if their codes differ. */
const cachedExplanations = memoBy<readonly Frame[], Explanation>();

/** Reads the full message from the library's own source, in the build that the frames are in. */
export function explainLibraryError(
  context: Context,
  error: ErrorCode,
  trace: AnsweredTrace,
): Explanation {
  return cachedExplanations(trace.frames, JSON.stringify(error), () =>
    explainFromSources(context, error, trace),
  );
}
