import { normaliseDebugId } from '../../maps/debug-id';
import type { RawFrame, RawTrace } from '../raw-trace';
import { type Fields, isFields, isList, textIn, type Value } from './value';

/** An event as the SDK sends it has `debug_meta`. The web API lists the same among `entries`. */
function imagesOf(event: Fields): readonly Value[] {
  const entries = event.get('entries');
  const holders = isList(entries)
    ? entries.map((entry) => (isFields(entry) ? entry.get('data') : null))
    : [];
  return [event.get('debugmeta'), ...holders].flatMap((holder) => {
    const images = isFields(holder) ? holder.get('images') : null;
    return isList(images) ? images : [];
  });
}

/** Gives each frame the debug ID that its event lists for its file. */
export function withDebugIds(event: Fields, traces: RawTrace[]): RawTrace[] {
  if (!event.has('debugmeta') && !event.has('entries')) return traces;
  const ids = new Map<string | null, string>();
  for (const image of imagesOf(event).filter(isFields)) {
    const file = textIn(image, ['codefile']);
    const id = normaliseDebugId(textIn(image, ['debugid']));
    if (file && id) ids.set(file, id);
  }
  const withId = (frame: RawFrame): RawFrame => {
    const debugId = ids.get(frame.file);
    return debugId ? { ...frame, debugId } : frame;
  };
  return traces.map((trace) => ({ ...trace, frames: trace.frames.map(withId) }));
}

/** Sentry lists the errors of a chain innermost cause first. */
export function isExceptionChain(key: string, items: readonly Value[]): boolean {
  if (key !== 'values' && key !== 'exception') return false;
  return items.some((item) => isFields(item) && item.has('value') && item.has('type'));
}

export function relationInChain(exception: Value): NonNullable<RawTrace['relation']> {
  if (!isFields(exception)) return 'cause';
  if (textIn(exception, ['type'])?.startsWith('React ErrorBoundary')) return 'component-stack';
  const mechanism = exception.get('mechanism');
  const source = isFields(mechanism) ? textIn(mechanism, ['source']) : null;
  return source?.startsWith('errors[') ? 'aggregated' : 'cause';
}
