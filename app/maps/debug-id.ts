import type { JsonValue } from './json/json-value';

/** Lower case and dashed. Null for anything that is not 32 hex digits. */
export function normaliseDebugId(text: string | null | undefined): string | null {
  const parts = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/i.exec(
    text?.trim() ?? '',
  );
  return parts ? parts.slice(1).join('-').toLowerCase() : null;
}

export const DEBUG_ID_FIELDS = ['debugId', 'debug_id'] as const;

/** The ID of a whole map. Those of its sections never stand for it. */
export function debugIdOfMap(json: JsonValue): string | null {
  const ids = DEBUG_ID_FIELDS.map((field) => normaliseDebugId(json.get(field)?.asString()));
  return ids.find((id) => id !== null) ?? null;
}

/** PostHog writes its own ID as `chunk_id`. */
export function allDebugIdsOfMap(json: JsonValue): string[] {
  return [...DEBUG_ID_FIELDS, 'chunk_id'].flatMap(
    (field) => normaliseDebugId(json.get(field)?.asString()) ?? [],
  );
}

const COMMENT = /\/[/*][#@] ?debugId=([\da-f-]{32,36})/gi;
/** Sentry's and Turbopack's snippets, which register the ID at run time. */
const SNIPPET =
  /(?:sentry-dbid-|_(?:sentryD|d)ebugIds[^"'`]{0,80}\]\s*=\s*["'`])([\da-f-]{32,36})/gi;

/** PostHog's `//# chunkId=ID` and `_posthogChunkIds[n]="ID"`, and Datadog's `"ddDebugId":"ID"`. */
const OTHER_SERVICES =
  /(?:\/\/# ?chunkId=|_posthogChunkIds[^"'`]{0,80}\]\s*=\s*["'`]|ddDebugId\\?["']?\s*:\s*\\?["'`])([\da-f-]{32,36})/gi;

function idsIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap(([, id]) => normaliseDebugId(id) ?? []);
}

/** The ID that a bundle shares with its map. */
export function debugIdOfCode(text: string): string | null {
  return idsIn(text, COMMENT).at(-1) ?? idsIn(text, SNIPPET).at(-1) ?? null;
}

/** Every ID that a report may know a bundle by. An earlier comment is that of a file that was bundled in. */
export function allDebugIdsOfCode(text: string): string[] {
  const inSnippets = [SNIPPET, OTHER_SERVICES].flatMap((pattern) => idsIn(text, pattern));
  return [...new Set([...idsIn(text, COMMENT).slice(-1), ...inSnippets])];
}
