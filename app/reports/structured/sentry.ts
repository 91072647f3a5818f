import type { RawTrace } from '../raw-trace';
import { isFields, type RecordValue, textIn } from './value';

/** Sentry lists the errors of a chain innermost cause first. */
export function isExceptionChain(key: string, items: readonly RecordValue[]): boolean {
  if (key !== 'values' && key !== 'exception') return false;
  return items.some((item) => isFields(item) && item.has('value') && item.has('type'));
}

export function relationInChain(exception: RecordValue): NonNullable<RawTrace['relation']> {
  if (!isFields(exception)) return 'cause';
  if (textIn(exception, ['type'])?.startsWith('React ErrorBoundary')) return 'component-stack';
  const mechanism = exception.get('mechanism');
  const source = isFields(mechanism) ? textIn(mechanism, ['source']) : null;
  return source?.startsWith('errors[') ? 'aggregated' : 'cause';
}
