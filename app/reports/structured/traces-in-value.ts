import { hasPosition } from '../frame-position';
import type { RawTrace } from '../raw-trace';
import { reversed } from '../traces/lost-frames';
import { mayHoldFrames, type ReadInner } from '../unwrap/carrier';
import { messageIn, singlePlaceTrace } from './error-object';
import { withBuildsOfEvent } from './event-builds';
import { framesIn } from './frame-object';
import { logLineOf } from './log-line';
import { isExceptionChain, relationInChain } from './sentry';
import { type Fields, isFields, isList, type Value } from './value';

type Relation = RawTrace['relation'];

/** What happened before the crash, and other errors with it. */
const HISTORY_KEY = /^(?:breadcrumbs|telemetry)$/;
const CHAIN_KEY = /^(?:exceptions|tracechain|causes?)$/;

interface Context {
  readonly readInner: ReadInner;
  /** The keys that lead to the value, nearest first. */
  readonly path: readonly string[];
}

/** Keys are compared in lower case with no punctuation, so this covers `caused_by` and `innerError`. */
const CAUSE_KEY = /^(?:causes?|causedby|inner(?:error|exception)|original(?:error)?)$/;

function relationOf(key: string): Relation {
  if (key.endsWith('componentstack')) return 'component-stack';
  if (CAUSE_KEY.test(key)) return 'cause';
  return /^(?:aggregate|inner)?errors$/.test(key) ? 'aggregated' : undefined;
}

function related(traces: RawTrace[], relation: Relation): RawTrace[] {
  return relation ? traces.map((trace) => ({ relation, ...trace })) : traces;
}

function tracesInText(text: string, { readInner, path }: Context): RawTrace[] {
  if (!mayHoldFrames(text)) return [];
  const { traces, textAfter } = readInner(text);
  const last = traces.at(-1);
  const lastFrame = last?.frames.at(-1);
  if (!last || !lastFrame) return [];
  // A field such as `caller` names a place and is no stack.
  const isLonePlace = traces.length === 1 && last.frames.length === 1 && last.message === '';
  if (isLonePlace && !/^$|stack|trace|frames/.test(path[0] ?? '')) return [];
  if (textAfter === '') return [...traces];
  return traces.with(-1, { ...last, frames: last.frames.with(-1, { ...lastFrame, textAfter }) });
}

/** Sentry, Rollbar and those that copy them put the frame that threw last. Grafana Faro does not. */
function isOldestFirst(items: readonly Value[], path: readonly string[]): boolean {
  if (path[0] !== 'frames' || path[2] === 'exceptions') return false;
  return items.some((item) => isFields(item) && item.has('lineno'));
}

function tracesInList(items: readonly Value[], context: Context): RawTrace[] {
  const [key = ''] = context.path;
  const frames = framesIn(items, key);
  if (frames) {
    return [
      { message: '', frames: isOldestFirst(items, context.path) ? reversed(frames) : frames },
    ];
  }
  const isSentryChain = isExceptionChain(key, items);
  const lines = isSentryChain ? [null] : items.map(logLineOf);
  const isLog = lines.every((line) => line !== null);
  const ordered = isSentryChain ? items.toReversed() : items;
  const traces = ordered.flatMap((item, index) => {
    const found = tracesIn(isLog ? (lines[index]?.rest ?? null) : item, context);
    if (index > 0 && isSentryChain) return related(found, relationInChain(item));
    const hasOuter = isFields(item) && Number(item.get('outerid') ?? 0) > 0;
    return hasOuter || (index > 0 && CHAIN_KEY.test(key)) ? related(found, 'cause') : found;
  });
  if (!isLog || traces.length > 0) return traces;
  return tracesInText(lines.map((line) => line.text).join('\n'), context);
}

function positionsOf(trace: RawTrace): string {
  const located = trace.frames.filter(hasPosition);
  return located.map((frame) => `${frame.line}:${frame.column ?? frame.wasmOffset}`).join();
}

/** Drops a trace that an earlier field gave already. Repeats within one field are separate crashes. */
function withoutCopies(byField: readonly RawTrace[][]): RawTrace[] {
  if (byField.length === 1) return byField.flat();
  const seen = new Set<string>();
  return byField.flatMap((traces) => {
    const fresh = traces.filter((trace) => !seen.has(positionsOf(trace)));
    for (const trace of fresh) seen.add(positionsOf(trace));
    return fresh;
  });
}

function tracesInFields(fields: Fields, { readInner, path }: Context): RawTrace[] {
  const inField = (key: string) =>
    tracesIn(fields.get(key) ?? null, { readInner, path: [key, ...path.slice(0, 2)] });
  const minified = fields.has('rawstacktrace') ? inField('rawstacktrace') : [];
  const own: RawTrace[][] = minified.length > 0 ? [minified] : [];
  const others: { traces: RawTrace[]; relation: Relation }[] = [];
  for (const [key, value] of fields) {
    if (value === null || typeof value === 'number') continue;
    if (typeof value === 'string' && !mayHoldFrames(value)) continue;
    const isReplaced = key === 'rawstacktrace' || (key === 'stacktrace' && minified.length > 0);
    const traces = isReplaced || HISTORY_KEY.test(key) ? [] : inField(key);
    if (traces.length === 0) continue;
    const relation = relationOf(key);
    if (relation) others.push({ traces, relation });
    else own.push(traces);
  }
  if (own.length + others.length === 0) {
    const single = singlePlaceTrace(fields);
    return single ? [single] : [];
  }
  const named = withoutCopies(own).map((trace) =>
    trace.message === '' && trace.relation !== 'component-stack'
      ? { ...trace, message: messageIn(fields) }
      : trace,
  );
  // With no error of its own, an object's `errors` are just a list.
  const following = others.flatMap(({ traces, relation }) =>
    own.length > 0 || relation === 'component-stack' ? related(traces, relation) : traces,
  );
  return withBuildsOfEvent(fields, [...named, ...following]);
}

function tracesIn(value: Value, context: Context): RawTrace[] {
  if (typeof value === 'string') return tracesInText(value, context);
  if (isList(value)) return tracesInList(value, context);
  return isFields(value) ? tracesInFields(value, context) : [];
}

/** Every stack in a record, wherever it is kept: as frame objects, as a string or as a list of lines. */
export function tracesInValue(value: Value, readInner: ReadInner): RawTrace[] {
  return tracesIn(value, { readInner, path: [] });
}
