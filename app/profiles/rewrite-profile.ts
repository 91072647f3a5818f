import type { Original } from '../api/report';
import { followPosition } from '../artifacts/lookup/follow-position';
import { getOrCompute } from '../base/support/lazy';
import type { SourceParser } from '../base/syntax/source-parser';
import { toOriginal } from '../symbolicate/answer';
import { nameFromOriginal } from '../symbolicate/naming/name-function';
import { judgeMappingPath } from '../symbolicate/verdicts/judge-mapping-path';
import { isTrusted } from '../symbolicate/verdicts/verdict';
import type { NamedProfile } from './name-profile';
import { type JsonObject, keyOf, type RecordedFunction, readCallFrame } from './recording';

// The text is edited in place, so every other byte stays. Parsing and printing it would round the
// 64-bit IDs of a trace. The text is known to be JSON, where a quote inside a string is escaped, so
// these patterns match only real keys.

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
/** An object with no object inside it. */
const FLAT_OBJECT = `\\{[^{}"]*(?:${STRING}[^{}"]*)*\\}`;
const FRAME = new RegExp(FLAT_OBJECT, 'g');
const MEMBER = new RegExp(`(${STRING})(\\s*:\\s*)(?:${STRING}|[^\\s,}"]+)`, 'g');
/** A node's `callFrame`, the `data` of a `FunctionCall` event, or any event's `stackTrace`. */
const FRAMES = new RegExp(
  `"(callFrame|data)"\\s*:\\s*${FLAT_OBJECT}|"stackTrace"\\s*:\\s*\\[(?:\\s*${FLAT_OBJECT}\\s*,?)+\\]`,
  'g',
);

/**
 * Each source gets a script ID of its own, above any real one. Given the bundle's ID, DevTools would
 * look the original position up in the bundle's map again.
 */
const FIRST_SOURCE_ID = 1_000_000_000;

interface Replacement {
  readonly written: string;
  readonly original: Original | null;
}

/** A frame of an event's stack trace is at a call, so it gets the function around its position. */
function nameCall(
  parser: SourceParser,
  named: NamedProfile,
  { name, url, position }: RecordedFunction,
): Replacement | undefined {
  const stage = named.scripts.get(url)?.stage;
  const path = stage && position && followPosition(stage, position);
  if (!path?.destination || !isTrusted(judgeMappingPath(path).match)) return undefined;
  const { found } = nameFromOriginal(parser, path.destination);
  return { written: found ? (found.name ?? '') : name, original: toOriginal(path.destination) };
}

function rewriteFrame(
  frame: string,
  base: 0 | 1,
  find: (recorded: RecordedFunction) => Replacement | undefined,
  sourceIds: Map<string, number>,
): string {
  const recorded: JsonObject = JSON.parse(frame);
  const found = find(readCallFrame(recorded, base));
  if (!found?.original) return frame;
  const { source, position } = found.original;
  const nextId = FIRST_SOURCE_ID + sourceIds.size;
  const scriptId = getOrCompute(sourceIds, source.displayName, () => nextId);
  const values = new Map<string, string | number>([
    ['"functionName"', found.written],
    ['"url"', source.displayName],
    ['"lineNumber"', position.line + base],
    ['"columnNumber"', position.column + base],
    ['"scriptId"', typeof recorded.scriptId === 'string' ? String(scriptId) : scriptId],
  ]);
  return frame.replace(MEMBER, (member, key: string, colon: string) =>
    values.has(key) ? key + colon + JSON.stringify(values.get(key)) : member,
  );
}

/** The profile's text, with original names and places in its frames. */
export function rewriteProfile(parser: SourceParser, text: string, named: NamedProfile): string {
  const findStart = (recorded: RecordedFunction) => named.functions.get(keyOf(recorded));
  const findCall = (recorded: RecordedFunction) => nameCall(parser, named, recorded);
  const rewritten = new Map<string, string>();
  const sourceIds = new Map<string, number>();
  return text.replace(FRAMES, (member, key: string | undefined) => {
    if (!member.includes('"functionName"')) return member;
    const base = key === 'callFrame' ? 0 : 1;
    return getOrCompute(rewritten, member, () =>
      member.replace(FRAME, (frame) =>
        rewriteFrame(frame, base, key ? findStart : findCall, sourceIds),
      ),
    );
  });
}
