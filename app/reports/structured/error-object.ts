import type { RawTrace } from '../raw-trace';
import { findErrorHeader } from '../traces/error-header';
import { frameAt, locationIn } from './frame-object';
import { isFields, type RecordFields, textIn } from './value';

const CLASS_KEYS = [
  'errorclass',
  'errortype',
  'exceptiontype',
  'typename',
  'classname',
  'class',
  'name',
  'type',
  'kind',
  'errorkind',
];
const MESSAGE_KEYS = ['errormessage', 'exceptionmessage', 'message', 'value', 'msg', 'description'];
/** `TypeError` or `Invariant Violation`, but not a value such as `error`. */
const CLASS_NAME = /^[A-Z][\w$. ]{0,80}$/;
const UNCAUGHT_PREFIX = /^Uncaught (?=\w*Error\b)/;

/** Builds a message such as `TypeError: …` from the fields next to a stack. */
export function messageIn(fields: RecordFields): string {
  // Rollbar keeps them one level down.
  const exception = fields.get('exception');
  const holder = isFields(exception) && fields.has('frames') ? exception : fields;
  const names = CLASS_KEYS.map((key) => textIn(holder, [key])?.trim() ?? '');
  const name = names.find((text) => CLASS_NAME.test(text)) ?? '';
  const text = textIn(holder, MESSAGE_KEYS)?.trim() ?? '';
  if (text === '') return /Error|Exception/.test(name) ? name : '';
  const bare = text.replace(UNCAUGHT_PREFIX, '');
  return name === '' || bare.startsWith(`${name}:`) ? bare : `${name}: ${bare}`;
}

/**
 * A one-frame trace from the arguments of `window.onerror`: a message and a location, with no
 * stack.
 */
export function singleLocationTrace(fields: RecordFields): RawTrace | null {
  const location = locationIn(fields);
  if (location?.kind !== 'script') return null;
  const message = messageIn(fields);
  return findErrorHeader(message)?.isThrownError
    ? { message, frames: [frameAt('', location)] }
    : null;
}
