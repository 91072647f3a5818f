import { formatRawLocation } from '../../api/present/frame-text';
import type { Frame, Trace } from '../../api/report';
import type { StageFinder } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import { attempt } from '../../base/failure';
import { getOrCompute } from '../../base/support/lazy';
import { likelyEngines } from '../../reports/js-engines/detect';
import { isTrusted } from '../../symbolicate/verdicts/verdict';

const MAX_CALLERS = 8;
const MAX_LINE_LENGTH = 200;
/** `ValidationError` or `HttpException`. */
const ERROR_CLASS = /^[A-Z]\w*(?:Error|Exception)$/;

/** The parts of a trace that stay the same across browsers and releases. */
export interface Signature {
  /** The frame that crashed. */
  readonly site: Frame | null;
  /** The function that crashed, and the line there. */
  readonly place: string;
  readonly line: string;
  /** The calling functions, innermost first. */
  readonly callers: readonly string[];
  /** The engine that printed the trace. It may be ambiguous: `spidermonkey or javascriptcore`. */
  readonly engine: string;
}

function printedKey({ raw }: Frame): string {
  return raw.column === null ? `${formatRawLocation(raw)} ${raw.function}` : formatRawLocation(raw);
}

/**
 * Uses only the last two parts of the path, because a build machine's folders change between
 * releases.
 */
function functionKey(frame: Frame): string {
  const { original, label, isNameGuessed } = frame;
  if (!original) return printedKey(frame);
  const path = original.source.displayName.split('/').slice(-2).join('/');
  return isNameGuessed || frame.nameOrigin === null ? path : `${path} ${label}`;
}

/** The traces of a log share their frames. */
const cachedFunctionKeys = new WeakMap<Frame, string>();

/** Uses the line's code instead of its number, which changes with any edit above it. */
function lineKey(stages: StageFinder, { original, generated }: Frame): string {
  if (!original || !generated) return '';
  const { stage, source } = sourceByKey(stages.stageById(generated.build), original.source.key);
  const file = stage.original(source);
  const { line, column } = original.position;
  if (!file.ok) return String(line);
  const code = file.value.line(line);
  return code.length > MAX_LINE_LENGTH ? `${line}:${column}` : code.trim();
}

/** The user's own frames or, if there are none, all frames that have a position. */
function significantFrames(frames: readonly Frame[]): Frame[] {
  const located = frames.filter(({ generated, match }) => generated || match === 'unresolved');
  const own = located.filter(({ isLibrary }) => !isLibrary);
  // Firefox and Safari start a trace inside the constructor of a custom error.
  const start = own.findIndex((frame) => !ERROR_CLASS.test(frame.function ?? ''));
  return own.length > 0 ? own.slice(Math.max(start, 0)) : located;
}

/** The names of the two nearest callers, which tell groups with one crash site apart. */
export function nearestCallersOf({ frames }: Trace): string[] {
  const significant = significantFrames(frames);
  const untrusted = significant.findIndex(({ match }) => !isTrusted(match));
  const labels = significant
    .slice(0, untrusted === -1 ? undefined : untrusted)
    .map(({ label }) => label);
  return labels.filter((label, index) => label !== labels[index - 1]).slice(1, 3);
}

/**
 * An untrusted answer could merge two different bugs, so such a frame is keyed by its generated
 * position.
 */
export function signatureOf(stages: StageFinder, trace: Trace): Signature {
  const frames = significantFrames(trace.frames);
  const [site = null] = frames;
  const isBuildInDoubt = trace.builds.some(({ doubts }) => doubts.length > 0);
  const keyOf = (frame: Frame): string =>
    !isTrusted(frame.match) && (isBuildInDoubt || frame === site)
      ? printedKey(frame)
      : getOrCompute(cachedFunctionKeys, frame, () => functionKey(frame));

  // Stop at an `await` and collapse recursion, because engines record those differently.
  const awaited = frames.findIndex((frame) => frame.raw.isAsync && frame !== site);
  const [place = '', ...callers] = (awaited === -1 ? frames : frames.slice(0, awaited))
    .map(keyOf)
    .filter((key, index, keys) => key !== keys[index - 1]);
  const line = site && isTrusted(site.match) ? attempt(() => lineKey(stages, site)) : null;
  const engines = likelyEngines({ ...trace, frames: trace.frames.map(({ raw }) => raw) });
  return {
    site,
    place,
    line: line?.ok ? line.value : '',
    callers: callers.slice(0, MAX_CALLERS),
    engine: engines.map(({ name }) => name).join(' or '),
  };
}
