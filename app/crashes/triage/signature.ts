import { formatRawPlace } from '../../api/present/frame-text';
import type { Frame, Trace } from '../../api/report';
import type { StageFinder } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import { attempt } from '../../base/failure';
import { likelyEngines } from '../../reports/js-engines/detect';
import { isTrusted } from '../../symbolicate/verdicts/verdict';

const MAX_CALLERS = 8;
const MAX_LINE_LENGTH = 200;

/** What of a trace stays the same in another browser, and in another release. */
export interface Signature {
  readonly site: Frame | null;
  /** The function that crashed, and the line there. */
  readonly place: string;
  readonly line: string;
  /** The functions on the way there, innermost first. */
  readonly callers: readonly string[];
  /** A trace may not show which printed it, as in `spidermonkey or javascriptcore`. */
  readonly engine: string;
}

function printedKey({ raw }: Frame): string {
  return raw.column === null ? `${formatRawPlace(raw)} ${raw.function}` : formatRawPlace(raw);
}

/** The last two parts of the path, since a build machine's folders change between releases. */
function functionKey(frame: Frame): string {
  const { original, label, isNameGuessed } = frame;
  if (!original) return printedKey(frame);
  const path = original.source.displayName.split('/').slice(-2).join('/');
  return isNameGuessed || frame.nameOrigin === null ? path : `${path} ${label}`;
}

/** The line's code and not its number, which any edit above it changes. */
function lineKey(stages: StageFinder, { original, generated }: Frame): string {
  if (!original || !generated) return '';
  const { stage, source } = sourceByKey(stages.stageById(generated.build), original.source.key);
  const file = stage.original(source);
  const { line, column } = original.position;
  if (!file.ok) return String(line);
  const code = file.value.line(line);
  return code.length > MAX_LINE_LENGTH ? `${line}:${column}` : code.trim();
}

/** The person's own frames, or with none of those, all that have a place. */
function tellingFrames(frames: readonly Frame[]): Frame[] {
  const located = frames.filter(({ generated, match }) => generated || match === 'unresolved');
  const own = located.filter(({ isLibrary }) => !isLibrary);
  // Firefox and Safari start a trace inside the constructor of a custom error.
  const start = own.findIndex(
    (frame) => !/^[A-Z]\w*(?:Error|Exception)$/.test(frame.function ?? ''),
  );
  return own.length > 0 ? own.slice(Math.max(start, 0)) : located;
}

/** A doubtful answer could put two bugs in one group, so such a frame counts as it was printed. */
export function signatureOf(stages: StageFinder, trace: Trace): Signature {
  const frames = tellingFrames(trace.frames);
  const [site = null] = frames;
  const isBuildInDoubt = trace.builds.some(({ doubts }) => doubts.length > 0);
  const keyOf = (frame: Frame): string =>
    !isTrusted(frame.match) && (isBuildInDoubt || frame === site)
      ? printedKey(frame)
      : functionKey(frame);

  // Engines differ in what they record beyond an `await`, and in how much of a recursion.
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
