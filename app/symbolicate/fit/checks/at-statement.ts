import type { Peek } from '../../../base/text/peek';
import { isStatementStart } from '../../../base/text/statement';
import type { JsEngine } from '../../../reports/js-engines/js-engine';
import type { Expectation } from '../expectation';
import { findCalls, findCode, findProperty, propertyOf } from '../quotation';
import { lengthOf, type Observation } from './observation';

/**
 * For a frame that gives only its statement's start: the statement must hold what failed or was
 * called. In an original source, only properties keep the names that the trace has.
 */
export function observeStatement(
  engine: JsEngine,
  { fault, callee }: Expectation,
  peek: Peek | null,
  code: 'generated' | 'original',
): Observation[] {
  if (!peek || !isStatementStart(peek)) return [['position', 'inside a statement']];
  const observations: Observation[] = [['position', 'at a statement']];
  const observe = (check: string, found: ReadonlyArray<{ start: number }>): void => {
    observations.push([check, found.some(({ start }) => start >= 0) ? 'in it' : 'absent']);
  };
  const property = fault && propertyOf(fault);
  const called = callee?.calledAs ?? callee?.name;
  if (property) observe(`${lengthOf(property)} property`, findProperty(property, peek));
  else if (fault?.code && code === 'generated') observe('code', findCode(engine, fault.code, peek));
  if (called) observe(`call of a ${lengthOf(called)} name`, findCalls(called, peek));
  return observations;
}
