import { normaliseDebugId } from '../../maps/debug-id';
import type { RawFrame, RawTrace } from '../raw-trace';
import { isFields, isList, type RecordFields, type RecordValue, textIn } from './value';

// Reads the release and the debug IDs from a crash service's event.

/** Sentry's `release`, Rollbar's `code_version`, and the app version of Bugsnag and PostHog. */
const RELEASE_KEYS = ['release', 'codeversion', 'appversion'];

function objectsIn(value: RecordValue | undefined): RecordFields[] {
  return isList(value) ? value.filter(isFields) : [];
}

function fieldOf(holder: RecordValue | undefined, key: string): RecordValue | undefined {
  return isFields(holder) ? holder.get(key) : undefined;
}

/** Sentry's SDK sends `debug_meta`, its web API lists the same among `entries`, and Datadog has `_dd.debug_ids`. */
function debugIdsByFile(event: RecordFields): Map<string | null, string> {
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
function releaseOf(event: RecordFields): string | null {
  const holder = [event.get('release'), event.get('app')].find(isFields);
  return textIn(event, RELEASE_KEYS) ?? (holder ? textIn(holder, ['version']) : null);
}

/** Gives each trace its event's release, and each frame the debug ID that is listed for its file. */
export function withBuildsOfEvent(event: RecordFields, traces: RawTrace[]): RawTrace[] {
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
