import type { RawTrace } from '../raw-trace';
import { findErrorHead } from '../traces/error-head';
import { frameAt, placeIn } from './frame-object';
import { type Fields, isFields, textIn } from './value';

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

/** `TypeError: …`, from the fields that stand beside a stack. */
export function messageIn(fields: Fields): string {
  // Rollbar keeps them one level down.
  const exception = fields.get('exception');
  const holder = isFields(exception) && fields.has('frames') ? exception : fields;
  const names = CLASS_KEYS.map((key) => textIn(holder, [key])?.trim() ?? '');
  const name = names.find((text) => /^[A-Z][\w$. ]{0,80}$/.test(text)) ?? '';
  const text = textIn(holder, MESSAGE_KEYS)?.trim() ?? '';
  if (text === '') return /Error|Exception/.test(name) ? name : '';
  const bare = text.replace(/^Uncaught (?=\w*Error\b)/, '');
  return name === '' || bare.startsWith(`${name}:`) ? bare : `${name}: ${bare}`;
}

/** What `window.onerror` is given where there is no stack: a message and one place. */
export function singlePlaceTrace(fields: Fields): RawTrace | null {
  const place = placeIn(fields);
  if (place?.kind !== 'script') return null;
  const message = messageIn(fields);
  return findErrorHead(message)?.isNamed ? { message, frames: [frameAt('', place)] } : null;
}
