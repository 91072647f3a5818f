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

const COMMENT = /\/[/*][#@] ?debugId=([\da-f-]{32,36})/gi;
/** Sentry's and Turbopack's snippets, which register the ID at run time. */
const SNIPPET =
  /(?:sentry-dbid-|_(?:sentryD|d)ebugIds[^"'`]{0,80}\]\s*=\s*["'`])([\da-f-]{32,36})/gi;

export function debugIdOfCode(text: string): string | null {
  const last = (pattern: RegExp): string | undefined => [...text.matchAll(pattern)].at(-1)?.[1];
  return normaliseDebugId(last(COMMENT)) ?? normaliseDebugId(last(SNIPPET));
}
