import type { Peek } from '../../../base/text/peek';
import { isStatementStart } from '../../../base/text/statement';
import type { JsEngine } from '../../../reports/js-engines/js-engine';
import type { Expectation } from '../expectation';
import { findCalls, findCode, findProperty, propertyOf } from '../quoted-code';
import { lengthClassOf, type Observation } from './observation';

/**
 * The checks for a frame that gives only the start of its statement: the statement should contain
 * what failed or was called. Quoted code is not searched for in an original source, where its
 * variables have other names.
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
  if (property) observe(`${lengthClassOf(property)} property`, findProperty(property, peek));
  else if (fault?.code && code === 'generated') observe('code', findCode(engine, fault.code, peek));
  if (called) observe(`call of a ${lengthClassOf(called)} name`, findCalls(called, peek));
  return observations;
}
