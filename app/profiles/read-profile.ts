import { attempt, Failure } from '../base/failure';
import { readTrace } from './read-trace';
import { isObject, type Recording } from './recording';
import { RecordingBuilder } from './recording-builder';

const EXPECTED = 'Give a .cpuprofile, a .heapprofile or a Chrome trace.';

function notAProfile(what: string, next = EXPECTED): Failure {
  return new Failure('not-a-profile', `It is ${what}, not a profile. ${next}`);
}

/** The trace format lets an array of events end without its `]`, after a comma or not. */
function closeEventArray(text: string): string {
  const trimmed = text.trimEnd();
  if (!text.trimStart().startsWith('[') || trimmed.endsWith(']')) return text;
  return `${trimmed.endsWith(',') ? trimmed.slice(0, -1) : trimmed}]`;
}

function parseJson(text: string): unknown {
  const start = text.trimStart().charAt(0);
  if (start === '') throw new Failure('empty-file', `It is empty. ${EXPECTED}`);
  if (start === '<') throw notAProfile('HTML or XML');
  if (start !== '{' && start !== '[') {
    const isBinary = text.slice(0, 1024).includes('\uFFFD');
    throw isBinary
      ? notAProfile('binary data', `Perfetto and pprof files are not read. ${EXPECTED}`)
      : notAProfile('text with no JSON');
  }
  try {
    return JSON.parse(closeEventArray(text));
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    const cause = /[\]}]$/.test(text.trimEnd().slice(-1)) ? 'is damaged' : 'is cut off';
    throw new Failure('invalid-json', `Its JSON ${cause} (${detail}). Copy or record it again.`);
  }
}

function isEvent(value: unknown): boolean {
  return isObject(value) && typeof value.ph === 'string';
}

function readJson(json: unknown): Recording {
  if (Array.isArray(json) && json.some(isEvent)) return readTrace(json);
  if (!isObject(json)) throw notAProfile('a JSON array with no trace events');
  if (Array.isArray(json.traceEvents)) return readTrace(json.traceEvents);
  if ('snapshot' in json)
    throw notAProfile(
      'a heap snapshot',
      'Record one with "Allocation sampling" in DevTools, or with node --heap-prof.',
    );
  if ('mappings' in json || 'sections' in json) throw notAProfile('a source map');

  const builder = new RecordingBuilder();
  if (Array.isArray(json.nodes)) {
    builder.addCpuProfile(json);
    return builder.finish('cpuprofile', 1);
  }
  if (!isObject(json.head) || !('selfSize' in json.head))
    throw notAProfile('JSON with no "nodes", "traceEvents" or "head" of allocations');
  builder.addHeapProfile(json.head);
  return builder.finish('heapprofile', 1);
}

/** Reads a profile of any supported format. `name` is for the message of a failure. */
export function readProfile(name: string, text: string): Recording {
  const read = attempt(() => readJson(parseJson(text)));
  if (read.ok) return read.value;
  throw new Failure(read.error.code, `${name} cannot be read. ${read.error.text}`);
}
