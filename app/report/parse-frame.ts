import type { RawFrame } from './raw-trace';

type Place = Pick<RawFrame, 'file' | 'line' | 'column' | 'columnUnit'>;

const NOWHERE: Place = { file: null, line: null, column: null };
const NATIVE = /^(?:native|<anonymous>|\[native code\]|index \d+)$/;

function parsePlace(text: string): Place | null {
  if (NATIVE.test(text)) return NOWHERE;
  const match = /^(address at )?(.+?):(\d+)(?::(\d+))?$/.exec(text);
  if (!match?.[2] || !/[a-z]/i.test(match[2]) || /^\w+:\/\/[^/]*$/.test(match[2])) return null;
  const place = {
    file: match[2],
    line: Number(match[3]),
    column: match[4] ? Number(match[4]) : null,
  };
  return match[1] ? { ...place, columnUnit: 'bytecode' } : place;
}

/** V8 and Hermes: `at name (place)` or `at place`. */
function parseAtFrame(text: string): RawFrame | null {
  const [, isAsync, isNew, rest] = /^at (async )?(new )?(.+)$/.exec(text) ?? [];
  if (!rest) return null;
  const [, name = null, where = rest] = /^(.+?) \((.+)\)$/.exec(rest) ?? [];
  const evalCall = where.startsWith('eval at ') && /\(([^()]+)\)/.exec(where)?.[1];
  const place = parsePlace(evalCall || where);
  const flags = {
    isAsync: Boolean(isAsync),
    isConstructor: Boolean(isNew),
    isEval: Boolean(evalCall),
  };
  return place && { function: name, ...place, ...flags, text };
}

/** Firefox and Safari: `name@place`, or a bare URL. */
function parseAtSignFrame(text: string): RawFrame | null {
  const [, cause, name, where] = /^(?:([^@/]*\*)?([^@:]*)@|(?=\w+:\/\/))(.+)$/.exec(text) ?? [];
  const evalCall = where && /^(.+?) line (\d+) > /.exec(where);
  const place = where && parsePlace(evalCall ? `${evalCall[1]}:${evalCall[2]}` : where);
  if (!place) return null;
  return {
    function: name || null,
    ...place,
    isAsync: Boolean(cause),
    isEval: Boolean(evalCall),
    text,
  };
}

export function parseFrame(line: string): RawFrame | null {
  const text = line.trim().replace(/ \{$/, '');
  return parseAtFrame(text) ?? parseAtSignFrame(text);
}
