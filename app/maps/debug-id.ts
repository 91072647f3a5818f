import { anyOf, sequence } from '../base/text/pattern';
import type { JsonValue } from './json/json-value';

/** 32 hex digits, with or without the dashes of a UUID. */
const UUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/i;

/** The ID in lower case, with dashes. Null for anything that is not 32 hex digits. */
export function normaliseDebugId(text: string | null | undefined): string | null {
  const parts = UUID.exec(text?.trim() ?? '');
  return parts ? parts.slice(1).join('-').toLowerCase() : null;
}

export const DEBUG_ID_FIELDS = ['debugId', 'debug_id'] as const;

/** The map's top-level debug ID. The IDs of an index map's sections are ignored. */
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

/** Captures the ID that follows any of the prefixes. */
function idAfter(...prefixes: RegExp[]): RegExp {
  return sequence([anyOf(prefixes), /([\da-f-]{32,36})/], 'gi');
}

/** `//# debugId=ID`, or the same in a CSS comment. */
const COMMENT = idAfter(/\/[/*][#@] ?debugId=/);

/** Code that registers the ID at run time. */
const SNIPPET = idAfter(
  // Sentry: `"sentry-dbid-ID"`
  /sentry-dbid-/,
  // Sentry: `_sentryDebugIds[n]="ID"`. Turbopack: `_debugIds[n]="ID"`
  /_(?:sentryD|d)ebugIds[^"'`]{0,80}\]\s*=\s*["'`]/,
);

const OTHER_SERVICES = idAfter(
  // PostHog: `//# chunkId=ID`
  /\/\/# ?chunkId=/,
  // PostHog: `_posthogChunkIds[n]="ID"`
  /_posthogChunkIds[^"'`]{0,80}\]\s*=\s*["'`]/,
  // Datadog: `"ddDebugId":"ID"`, perhaps with escaped quotes
  /ddDebugId\\?["']?\s*:\s*\\?["'`]/,
);

function idsIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap(([, id]) => normaliseDebugId(id) ?? []);
}

/** The ID in a bundle's last `debugId` comment. */
export function debugIdInComment(text: string): string | null {
  return idsIn(text, COMMENT).at(-1) ?? null;
}

/** The ID that a bundle shares with its map. */
export function debugIdOfCode(text: string): string | null {
  return debugIdInComment(text) ?? idsIn(text, SNIPPET).at(-1) ?? null;
}

/**
 * Every ID by which a crash report may refer to a bundle. Only the last `debugId` comment counts,
 * because earlier ones belong to files that were bundled into it.
 */
export function allDebugIdsOfCode(text: string): string[] {
  const inSnippets = [SNIPPET, OTHER_SERVICES].flatMap((pattern) => idsIn(text, pattern));
  return [...new Set([...idsIn(text, COMMENT).slice(-1), ...inSnippets])];
}
