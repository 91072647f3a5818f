import { hasPosition } from '../frame-position';
import { hasFrames, repeatsMessage } from '../messages/frameless';
import type { ParseOptions, RawTrace } from '../raw-trace';
import { LineTimes, timeOfRecord, withTime } from '../time/record-time';
import { reversed } from '../traces/lost-frames';
import { mayHoldTrace, type ParseInner } from '../unwrap/unwrapper';
import { messageIn, singleLocationTrace } from './error-object';
import { withBuildsOfEvent } from './event-builds';
import { framesIn, STACK_KEY } from './frame-object';
import { logLineOf } from './log-line';
import { isExceptionChain, relationInChain } from './sentry';
import { isFields, isList, type RecordFields, type RecordValue } from './value';

type Relation = RawTrace['relation'];

/** These fields list what happened before the crash. Errors in them are not part of it. */
const HISTORY_KEY = /^(?:breadcrumbs|telemetry)$/;
/** In these lists, each error is the cause of the one before it. */
const CHAIN_KEY = /^(?:exceptions|tracechain|causes?)$/;

interface SearchContext extends ParseOptions {
  readonly parseInner: ParseInner;
  /** The keys that lead to the value, nearest first. */
  readonly path: readonly string[];
}

/** Keys are compared in lower case with no punctuation, so this covers `caused_by` and `innerError`. */
const CAUSE_KEY = /^(?:causes?|causedby|inner(?:error|exception)|original(?:error)?)$/;
const AGGREGATE_KEY = /^(?:aggregate|inner)?errors$/;

function relationOf(key: string): Relation {
  if (key.endsWith('componentstack')) return 'component-stack';
  if (CAUSE_KEY.test(key)) return 'cause';
  return AGGREGATE_KEY.test(key) ? 'aggregated' : undefined;
}

function withRelation(traces: RawTrace[], relation: Relation): RawTrace[] {
  return relation ? traces.map((trace) => ({ relation, ...trace })) : traces;
}

/** With no frames, a message counts only in a field for errors or output, and not in a setting. */
const MESSAGE_KEY =
  /^$|(?:message|msg|stack|stacktrace|reason)s?$|^(?:err|error|exception|cause)s?$|^(?:value|title|description|logs?|lines?|events|text|textpayload|body)$/;

function tracesInText(text: string, { parseInner, path }: SearchContext): RawTrace[] {
  if (!mayHoldTrace(text)) return [];
  const { traces, textAfter } = parseInner(text);
  if (!traces.some(hasFrames) && !MESSAGE_KEY.test(path[0] ?? '')) return [];
  const last = traces.at(-1);
  const lastFrame = last?.frames.at(-1);
  if (!last || !lastFrame) return [...traces];
  // A single location in a field such as `caller` is not a stack.
  const isLoneLocation = traces.length === 1 && last.frames.length === 1 && last.message === '';
  if (isLoneLocation && !STACK_KEY.test(path[0] ?? '')) return [];
  if (textAfter === '') return [...traces];
  return traces.with(-1, { ...last, frames: last.frames.with(-1, { ...lastFrame, textAfter }) });
}

/** Sentry, Rollbar and those that copy them put the frame that threw last. Grafana Faro does not. */
function isOldestFirst(items: readonly RecordValue[], path: readonly string[]): boolean {
  if (path[0] !== 'frames' || path[2] === 'exceptions') return false;
  return items.some((item) => isFields(item) && item.has('lineno'));
}

function tracesInList(items: readonly RecordValue[], context: SearchContext): RawTrace[] {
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
    if (index > 0 && isSentryChain) return withRelation(found, relationInChain(item));
    // Application Insights gives a cause the ID of the error that it caused.
    const hasOuter = isFields(item) && Number(item.get('outerid') ?? 0) > 0;
    return hasOuter || (index > 0 && CHAIN_KEY.test(key)) ? withRelation(found, 'cause') : found;
  });
  if (!isLog || traces.some(hasFrames)) return traces;
  // Records of output may be listed under any key, but a list of plain strings may be a setting.
  const linesContext = items.every(isFields) ? { ...context, path: ['log'] } : context;
  const joined = tracesInText(lines.map((line) => line.text).join('\n'), linesContext);
  if (joined.length === 0) return traces;
  if (!context.withTimes) return joined;
  const times = new LineTimes();
  for (const { text, rest } of lines) times.add(text, rest);
  return times.applyTo(joined);
}

function identityOf(trace: RawTrace): string {
  if (!hasFrames(trace)) return trace.message.replace(/^\w*Error: /, '');
  const located = trace.frames.filter(hasPosition);
  return located.map((frame) => `${frame.line}:${frame.column ?? frame.wasmOffset}`).join();
}

/**
 * Drops a trace that an earlier field also holds. Repeats within one field are separate crashes.
 */
function withoutCopies(byField: readonly RawTrace[][]): RawTrace[] {
  if (byField.length === 1) return byField.flat();
  const seen = new Set<string>();
  return byField.flatMap((traces) => {
    const fresh = traces.filter((trace) => !seen.has(identityOf(trace)));
    for (const trace of fresh) seen.add(identityOf(trace));
    return fresh;
  });
}

/**
 * An object's own traces, each with its full message. A field that holds only a known message is no
 * crash of its own if it is the message of a stack in another field.
 */
function withMessages(fields: RecordFields, byField: readonly RawTrace[][]): RawTrace[] {
  const messagesAlone = new Set(
    byField.flatMap((traces) => (traces.length === 1 && !traces.some(hasFrames) ? traces : [])),
  );
  const [firstAlone] = messagesAlone;
  const named = (trace: RawTrace): RawTrace => {
    if (trace.relation === 'component-stack' || (hasFrames(trace) && trace.message)) return trace;
    const message = messageIn(fields);
    if (hasFrames(trace)) return { ...trace, message: message || (firstAlone?.message ?? '') };
    // The error's class may be in a field of its own.
    return message.endsWith(`: ${trace.message}`) ? { ...trace, message } : trace;
  };
  const traces = withoutCopies(byField);
  const firstStack = firstAlone && traces.find(hasFrames);
  const stackMessage = firstStack ? named(firstStack).message : '';
  return traces
    .filter((trace) => !(messagesAlone.has(trace) && repeatsMessage(trace, stackMessage)))
    .map(named);
}

function tracesInFields(fields: RecordFields, context: SearchContext): RawTrace[] {
  const { parseInner, withTimes, path } = context;
  const inField = (key: string) =>
    tracesIn(fields.get(key) ?? null, { parseInner, withTimes, path: [key, ...path.slice(0, 2)] });
  // Sentry keeps the frames as they were thrown in `raw_stacktrace`, and its own mapped ones in
  // `stacktrace`.
  const minified = fields.has('rawstacktrace') ? inField('rawstacktrace') : [];
  const ownTraces: RawTrace[][] = minified.length > 0 ? [minified] : [];
  const relatedTraces: { traces: RawTrace[]; relation: Relation }[] = [];
  for (const [key, value] of fields) {
    if (value === null || typeof value === 'number') continue;
    if (typeof value === 'string' && !mayHoldTrace(value)) continue;
    const isReplaced = key === 'rawstacktrace' || (key === 'stacktrace' && minified.length > 0);
    const traces = isReplaced || HISTORY_KEY.test(key) ? [] : inField(key);
    if (traces.length === 0) continue;
    const relation = relationOf(key);
    if (relation) relatedTraces.push({ traces, relation });
    else ownTraces.push(traces);
  }
  if (relatedTraces.length === 0 && !ownTraces.some((traces) => traces.some(hasFrames))) {
    const single = singleLocationTrace(fields);
    if (single) return [single];
    if (ownTraces.length === 0) return [];
  }
  // If an object has no stack of its own, the traces in its `errors` or `cause` are unrelated.
  const following = relatedTraces.flatMap(({ traces, relation }) =>
    ownTraces.length > 0 || relation === 'component-stack'
      ? withRelation(traces, relation)
      : traces,
  );
  return withBuildsOfEvent(fields, [...withMessages(fields, ownTraces), ...following]);
}

function tracesIn(value: RecordValue, context: SearchContext): RawTrace[] {
  if (typeof value === 'string') return tracesInText(value, context);
  if (isList(value)) return tracesInList(value, context);
  const traces = isFields(value) ? tracesInFields(value, context) : [];
  return context.withTimes && traces.length > 0 ? withTime(traces, timeOfRecord(value)) : traces;
}

/** Every stack in a record, wherever it is kept: as frame objects, as a string or as a list of lines. */
export function tracesInValue(
  value: RecordValue,
  parseInner: ParseInner,
  options?: ParseOptions,
): RawTrace[] {
  return tracesIn(value, { parseInner, withTimes: options?.withTimes, path: [] });
}
