import type { Explanation } from '../../api/explanation';
import { choiceOf } from '../../api/present/confidence-text';
import type { Frame, Trace } from '../../api/report';
import { attempt } from '../../base/failure';
import { memoBy } from '../../base/support/lazy';
import { isRuntimeFrame } from '../../reports/frame-position';
import { isTrusted } from '../verdicts/verdict';
import { messageOfRethrownError, withAngularName } from './angular';
import { codeExplanation, type ErrorCode, lookUpAdvice } from './error-code';
import { tableEntryOf } from './error-table';
import { onlyText, textOfEntry } from './message-text';
import { isInPackage, type SourceContext, type SourceSite, sitesOf } from './source-site';
import {
  innermostStatement,
  messageInDevelopmentBranch,
  messagesBesideNumber,
  thrownMessage,
} from './throw-site';

type AnsweredTrace = Pick<Trace, 'frames' | 'builds'>;

/** The error's constructor and a helper or two may come before the frame that has the message. */
const MAX_FRAMES_SEARCHED = 4;

/** A site that the message may be at, with the frame that leads there and that frame's caller. */
interface Candidate {
  readonly site: SourceSite;
  readonly frame: Frame;
  readonly caller: Frame | undefined;
  readonly isInnermost: boolean;
}

function numberOf({ code }: ErrorCode): number {
  return Number(code.replace('NG', ''));
}

/** The message that the source gives for this very code. */
function messageByCode(
  context: SourceContext,
  error: ErrorCode,
  { site, caller }: Candidate,
): string | null {
  const { library, args, link } = error;
  if (library === 'Svelte') return messageInDevelopmentBranch(site.path, link ?? '');
  const value = numberOf(error);
  if (site.text.includes(`[${library}] minified error nr`)) {
    const callerSite = sitesOf(context, caller).find(({ stage }) => stage === site.stage);
    const entry = tableEntryOf(value, site.path, callerSite?.program);
    return entry ? textOfEntry(entry, args) : null;
  }
  const number = library === 'Angular' ? withAngularName(value, site.stage) : { value };
  const statement = innermostStatement(site.path);
  return statement ? onlyText(messagesBesideNumber(number, statement, site.program)) : null;
}

/** The message of a `throw` that does not have the code beside it. */
function messageByPosition(
  error: ErrorCode,
  { site, frame, isInnermost }: Candidate,
): string | null {
  if (error.library === 'Angular') return messageOfRethrownError(numberOf(error), site);
  const isSure = isInnermost && isTrusted(frame.match) && isInPackage(site, error.library);
  return isSure ? thrownMessage(site.path) : null;
}

function findMessage(
  context: SourceContext,
  error: ErrorCode,
  trace: AnsweredTrace,
): (Candidate & { readonly message: string }) | null {
  const frames = trace.frames.filter(({ raw }) => !isRuntimeFrame(raw));
  const candidates: Candidate[] = [];
  for (const [index, frame] of frames.slice(0, MAX_FRAMES_SEARCHED).entries()) {
    if (choiceOf(trace.builds, frame.generated?.build)?.doubts.length !== 0) continue;
    const isInnermost = index === 0 && !frame.raw.followsGap;
    for (const site of sitesOf(context, frame)) {
      const candidate = { site, frame, caller: frames[index + 1], isInnermost };
      const message = messageByCode(context, error, candidate);
      if (message) return { ...candidate, message };
      candidates.push(candidate);
    }
  }
  for (const candidate of candidates) {
    const message = messageByPosition(error, candidate);
    if (message) return { ...candidate, message };
  }
  return null;
}

function whyNotFound({ frames, builds }: AnsweredTrace): string {
  const innermost = frames.find(({ raw }) => !isRuntimeFrame(raw));
  if (!innermost) return 'this report has no stack trace to show which version ran';
  if (!innermost.generated) return 'the map of the build that crashed is not open';
  if (choiceOf(builds, innermost.generated.build)?.doubts.length)
    return 'the open build may not be the one that crashed';
  return "the open map's sources do not have the full message";
}

function explainFromSources(
  context: SourceContext,
  error: ErrorCode,
  trace: AnsweredTrace,
): Explanation {
  const found = attempt(() => findMessage(context, error, trace));
  if (!found.ok || !found.value) {
    const text = `${error.library} leaves the full message out of production builds. Its codes can change between versions, and ${whyNotFound(trace)}.`;
    return codeExplanation(error, text, lookUpAdvice(error));
  }
  const { message, frame } = found.value;
  const isConfirmed =
    choiceOf(trace.builds, frame.generated?.build)?.certainty?.level !== 'unconfirmed';
  const caution =
    'This text is from the open build, which is not confirmed as the one that crashed.';
  return codeExplanation(error, message.trim(), isConfirmed ? null : caution);
}

/** Repeats of a trace share one array of frames, even if the values in their messages differ. */
const cachedExplanations = memoBy<readonly Frame[], Explanation>();

/** Reads the full message from the library's own source, in the build that the frames are in. */
export function explainLibraryError(
  context: SourceContext,
  error: ErrorCode,
  trace: AnsweredTrace,
): Explanation {
  return cachedExplanations(trace.frames, JSON.stringify(error), () =>
    explainFromSources(context, error, trace),
  );
}
