import { normaliseDebugId } from '../../maps/debug-id';
import type { RawFrame, RawTrace } from '../raw-trace';
import { type Fields, isFields, isList, textIn, type Value } from './value';

// What a crash service's event says about the builds that ran.

/** Sentry's `release`, Rollbar's `code_version`, and the like of Bugsnag and PostHog. */
const RELEASE_KEYS = ['release', 'codeversion', 'appversion'];

function objectsIn(value: Value | undefined): Fields[] {
  return isList(value) ? value.filter(isFields) : [];
}

function fieldOf(holder: Value | undefined, key: string): Value | undefined {
  return isFields(holder) ? holder.get(key) : undefined;
}

/** Sentry's SDK sends `debug_meta`, its web API lists the same among `entries`, and Datadog has `_dd.debug_ids`. */
function debugIdsByFile(event: Fields): Map<string | null, string> {
  const entries = objectsIn(event.get('entries')).map((entry) => entry.get('data'));
  const listed = [
    ...[event.get('debugmeta'), ...entries].map((holder) => fieldOf(holder, 'images')),
    fieldOf(event.get('dd'), 'debugids'),
  ];
  const ids = new Map<string | null, string>();
  for (const item of listed.flatMap(objectsIn)) {
    const file = textIn(item, ['codefile', 'url']);
    const id = normaliseDebugId(textIn(item, ['debugid', 'id']));
    if (file && id) ids.set(file, id);
  }
  return ids;
}

/** Sentry's web API has `release: {version}`, and Bugsnag `app: {version}`. */
function releaseOf(event: Fields): string | null {
  const holder = [event.get('release'), event.get('app')].find(isFields);
  return textIn(event, RELEASE_KEYS) ?? (holder ? textIn(holder, ['version']) : null);
}

/** Gives each trace its event's release, and each frame the debug ID that is listed for its file. */
export function withBuildsOfEvent(event: Fields, traces: RawTrace[]): RawTrace[] {
  const ids = debugIdsByFile(event);
  const release = releaseOf(event);
  if (ids.size === 0 && release === null) return traces;
  const withId = (frame: RawFrame): RawFrame => {
    const debugId = ids.get(frame.file);
    return debugId ? { ...frame, debugId } : frame;
  };
  return traces.map((trace) => ({
    ...(release && { release }),
    ...trace,
    frames: trace.frames.map(withId),
  }));
}
