import { isNative } from '../../api/present/frame-text';
import type { Frame, Original, Trace } from '../../api/report';
import { pathOf } from '../../base/text/paths';
import { isTrusted } from '../../symbolicate/verdicts/verdict';
import { type CodeAtFrame, codeAtFrame, type SourceReader } from './code-at-frame';

/** A route's `[id]` or `(group)`, which many folders of an app share. */
const ROUTE_FOLDER = /^[[(]/;
/** A folder named after a version, a build's number or a commit. */
const RELEASE_FOLDER = /^\d+$|\d\.\d|\d{3}|^(?=.*\d)[\da-f]{7,}$/;
const EXTENSION = /\.[cm]?[jt]sx?$/;
/** Every engine records at least this many frames. */
const RECURSION_FRAMES = 10;

/** Where a trace crashed, in terms that engines and releases agree on. */
export interface CrashPlace {
  /** The frame to name the bug after. */
  readonly frame: Frame;
  readonly key: readonly string[];
  readonly isInCatch: boolean;
}

/** `cart/pricing` for `/builds/17/src/cart/pricing.ts`. The outer folders change between builds. */
function fileKey({ source }: Original): string {
  const folders = pathOf(source.displayName).split('/');
  const name = folders.pop()?.replace(EXTENSION, '');
  const inProject = folders.slice(folders.lastIndexOf('src') + 1);
  const parent = inProject.findLast((folder) => !ROUTE_FOLDER.test(folder));
  return parent && !RELEASE_FOLDER.test(parent) ? `${parent}/${name}` : (name ?? '');
}

function functionKey(frame: Frame, original: Original, { passedWith }: CodeAtFrame): string {
  const file = fileKey(original);
  if (frame.nameOrigin !== null && !frame.isNameGuessed)
    return [file, frame.label, passedWith].filter((part) => part !== null).join(' ');
  // A guess may be the name of another function, so it must not give that function's key.
  return `${file} guessed ${frame.function ?? `line ${original.position.line + 1}`}`;
}

/** A doubted map may also be wrong in saying that a frame is in a library. */
function isSurelyNotOwn(frame: Frame, { builds }: Trace): boolean {
  if (isNative(frame)) return true;
  const isInDoubt = !isTrusted(frame.match) && builds.some(({ doubts }) => doubts.length > 0);
  return frame.isLibrary && !isInDoubt;
}

/** The stack overflows at any point of a cycle, so start at the cycle's first function by name. */
function fromStartOfCycle(frames: readonly Frame[]): readonly Frame[] {
  const labels = frames.slice(0, RECURSION_FRAMES).map(({ label }) => label);
  const [first] = labels.filter((label, index) => labels.indexOf(label) !== index).sort();
  return first === undefined ? frames : frames.slice(labels.indexOf(first));
}

/**
 * The innermost function, other than an error's constructor or a helper such as `assert`. Callers
 * are left out, because engines record different ones. Null if a frame on the way is not trusted.
 */
function placeAmong(reader: SourceReader, frames: readonly Frame[]): CrashPlace | null {
  let helper: CrashPlace | null = null;
  let constructed: CrashPlace | null = null;
  for (const frame of frames) {
    if (!frame.original || !isTrusted(frame.match)) return null;
    const code = codeAtFrame(reader, frame);
    const key = [functionKey(frame, frame.original, code)];
    const isInCatch: boolean = code.isInCatch && (code.makesError || helper !== null);
    const place: CrashPlace = { frame, key, isInCatch };
    // Firefox and Safari start a trace inside the constructor of a custom error, and V8 does not.
    if (code.isErrorConstructor) constructed ??= place;
    else if (code.isErrorHelper && (code.makesError || helper)) helper ??= place;
    else return { ...place, key: [...key, ...(helper?.key ?? [])] };
  }
  return helper ?? constructed;
}

/** Returns `library` for a trace with none of the user's code, and `unknown` if it is in doubt. */
export function ownPlaceOf(
  reader: SourceReader,
  trace: Trace,
  isStackOverflow: boolean,
): CrashPlace | 'library' | 'unknown' {
  const own = trace.frames.filter((frame) => !isSurelyNotOwn(frame, trace));
  if (own.length === 0) return 'library';
  if (trace.frames[0]?.raw.followsGap) return 'unknown';
  return placeAmong(reader, isStackOverflow ? fromStartOfCycle(own) : own) ?? 'unknown';
}

/** The place of a trace that is all library code. */
export function libraryPlaceOf(reader: SourceReader, { frames }: Trace): CrashPlace | null {
  return placeAmong(
    reader,
    frames.filter((frame) => frame.original),
  );
}
