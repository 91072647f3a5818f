import { formatPosition } from '../../base/position';
import { fileNameOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import type { RawFrame } from '../../reports/raw-trace';
import type { Frame, NameOrigin, Original, Trace } from '../report';

export const NO_TRACE_FOUND =
  'No stack trace was found in this text. A trace has lines like “at f (app.js:1:234)” or “f@app.js:1:234”.';

const NAME_ORIGINS: Record<NameOrigin, string> = {
  source: 'named from the source',
  metro: "named from Metro's function map",
  scopes: "named from the map's scopes",
  bundle: 'name guessed from the bundle',
  'call-site': "name guessed from the caller's code",
  trace: 'name as the engine printed it',
};

export const RELATIONS: Record<NonNullable<Trace['relation']>, string> = {
  cause: 'Caused by',
  aggregated: 'Among its errors',
  'component-stack': 'Component stack',
  'console-trace': "The console's own trace",
};

/**
 * Whether the frame is a built-in of the JavaScript engine, such as `Array.map`, which has no
 * source.
 */
export function isNative({ reasons }: Frame): boolean {
  return reasons.some(({ code }) => code === 'native');
}

export function describeNameOrigin({ nameOrigin }: Frame): string | null {
  return nameOrigin && NAME_ORIGINS[nameOrigin];
}

export function formatOriginal({ source, position }: Original): string {
  return `${source.displayName}:${formatPosition(position)}`;
}

/** `app.min.js:1:913`. Empty for a frame with no location. */
export function formatRawLocation({ file, line, column, wasmOffset }: RawFrame): string {
  const offset = wasmOffset === undefined ? null : `0x${wasmOffset.toString(16)}`;
  const name = file === null ? null : fileNameOf(file) || file;
  return [name, line, column, offset].filter((part) => part !== null).join(':');
}

/** `was N at app.min.js:1:913`. */
export function formatRawFrame({ raw, isInlined }: Frame): string {
  return `${isInlined ? 'inlined in' : 'was'} ${raw.function ?? '(anonymous)'} at ${formatRawLocation(raw)}`;
}

/** `Caused by: TypeError: …`. Empty for a trace with no message. */
export function formatHead({ relation, translatedMessage, message }: Trace): string {
  return [relation && RELATIONS[relation], translatedMessage ?? message].filter(Boolean).join(': ');
}

export function describeFolded({ folded }: Frame): string | null {
  return folded.length > 0 ? `with ${plural(folded.length, 'compiler-generated frame')}` : null;
}

/** The frame to show first: the innermost one in the user's own code, or else in any source. */
export function firstOwnFrame(traces: readonly Trace[]): Frame | null {
  const frames = traces.flatMap((trace) => trace.frames);
  return (
    frames.find((frame) => frame.original && !frame.isLibrary) ??
    frames.find((frame) => frame.original) ??
    null
  );
}

/**
 * The reasons to print under each frame. Doubts about a whole build are left out, because they are
 * printed with the build. A reason already printed for an earlier frame is left out too, except
 * that an approximate frame always says why it is approximate.
 */
export function reasonsToShow({ frames, builds }: Trace): Map<Frame, string[]> {
  const buildDoubts = new Set(builds.flatMap(({ doubts }) => doubts.map(({ text }) => text)));
  const printed = new Set<string>();
  const shown = new Map<Frame, string[]>();
  for (const frame of frames) {
    const texts: string[] = [];
    for (const { code, text } of frame.reasons) {
      if (code === 'native' || buildDoubts.has(text)) continue;
      // A map that lacks one source usually lacks them all, so only the first is reported.
      const isMissingSource = code === 'source-missing';
      const key = isMissingSource ? code : text;
      const mayRepeat = frame.match === 'approximate' && !isMissingSource;
      if (mayRepeat || !printed.has(key)) texts.push(text);
      printed.add(key);
    }
    shown.set(frame, texts);
  }
  return shown;
}

/** ` [approximate]` and the like, for a frame in plain text. */
export function formatFrameFlags({ match, isNameGuessed }: Frame): string {
  return (
    (match === 'approximate' ? ' [approximate]' : '') + (isNameGuessed ? ' [name guessed]' : '')
  );
}

export function describeOmitted({ omittedFrames }: Trace): string | undefined {
  return omittedFrames ? `... ${plural(omittedFrames, 'frame')} omitted` : undefined;
}
