import { formatPosition } from '../../base/position';
import { fileNameOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import type { RawFrame } from '../../reports/raw-trace';
import type { BuildOption, Frame, NameOrigin, Original, Trace } from '../report';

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

/** The engine's own function, such as `Array.map`, for which no map could have a source. */
export function isNative({ reasons }: Frame): boolean {
  return reasons.some(({ code }) => code === 'native');
}

export function describeNameOrigin({ nameOrigin }: Frame): string | null {
  return nameOrigin && NAME_ORIGINS[nameOrigin];
}

export function formatOriginal({ source, position }: Original): string {
  return `${source.displayName}:${formatPosition(position)}`;
}

/** `app.min.js:1:913`. Empty for a frame with no place. */
export function formatRawPlace({ file, line, column, wasmOffset }: RawFrame): string {
  const offset = wasmOffset === undefined ? null : `0x${wasmOffset.toString(16)}`;
  const name = file === null ? null : fileNameOf(file) || file;
  return [name, line, column, offset].filter((part) => part !== null).join(':');
}

/** `was N at app.min.js:1:913`. */
export function formatRawFrame({ raw, isInlined }: Frame): string {
  return `${isInlined ? 'inlined in' : 'was'} ${raw.function ?? '(anonymous)'} at ${formatRawPlace(raw)}`;
}

/** `Caused by: TypeError: …`. Empty for a trace with no message. */
export function formatHead({ relation, translatedMessage, message }: Trace): string {
  return [relation && RELATIONS[relation], translatedMessage ?? message].filter(Boolean).join(': ');
}

export function describeFolded({ folded }: Frame): string | null {
  return folded.length > 0 ? `with ${plural(folded.length, 'frame')} of the compiler's own` : null;
}

export function formatFit({ fit }: BuildOption): string | null {
  return fit && `${fit.fitting} of ${fit.frames} fit`;
}

/** The frame to show first: the innermost one in the person's own code. */
export function firstOwnFrame(traces: readonly Trace[]): Frame | null {
  const frames = traces.flatMap((trace) => trace.frames);
  return (
    frames.find((frame) => frame.original && !frame.isLibrary) ??
    frames.find((frame) => frame.original) ??
    null
  );
}

/**
 * The reasons to print under each frame. A doubt about a whole build is given once, with the build.
 * An approximate frame always says why. Any other leaves out what an earlier frame has said.
 */
export function reasonsToShow({ frames, builds }: Trace): Map<Frame, string[]> {
  const ofBuilds = new Set(builds.flatMap(({ doubts }) => doubts.map(({ text }) => text)));
  const said = new Set<string>();
  const shown = new Map<Frame, string[]>();
  for (const frame of frames) {
    const own = frame.reasons.filter(({ code, text }) => code !== 'native' && !ofBuilds.has(text));
    const news = own.filter(({ code, text }) => {
      // A map that lacks one source lacks them all.
      const topic = code === 'source-missing' ? code : text;
      const isNew = !said.has(topic);
      said.add(topic);
      return isNew || (frame.match === 'approximate' && topic === text);
    });
    shown.set(
      frame,
      news.map(({ text }) => text),
    );
  }
  return shown;
}

/** ` [approximate]` and the like, for a frame in plain text. */
export function marksOf({ match, isNameGuessed }: Frame): string {
  return (
    (match === 'approximate' ? ' [approximate]' : '') + (isNameGuessed ? ' [name guessed]' : '')
  );
}

export function describeOmitted({ omittedFrames }: Trace): string | undefined {
  return omittedFrames ? `... ${plural(omittedFrames, 'frame')} omitted` : undefined;
}
