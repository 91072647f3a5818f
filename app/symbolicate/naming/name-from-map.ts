import type { Destination } from '../../artifacts/lookup/follow-chain';
import { originalScopesAt } from '../../artifacts/lookup/scopes';
import { metroFunctionAt } from '../../maps/dialects/metro';
import { anonymous, type FunctionName, named, TOP_LEVEL } from './function-name';

export function nameFromScopes({ source, position }: Destination): FunctionName | null {
  const functions = originalScopesAt(source, position).filter((scope) => scope.isStackFrame);
  const [innermost] = functions;
  if (innermost?.name) return named(innermost.name);
  if (innermost)
    return anonymous(functions.find((scope) => scope.name)?.name, 'anonymous function');

  // Some tools record no function scopes. A position outside all of them is at the top level only
  // if the source has some.
  const scopes = source.section.scopes();
  const roots = (scopes.ok && scopes.value?.original[source.indexInSection]) || [];
  return roots.some((root) => root.children.some((scope) => scope.isStackFrame)) ? TOP_LEVEL : null;
}

/** Metro writes `Cart#total`, `Cart#get__total`, `Cart#constructor` and `lines.map$argument_0`. */
export function nameFromMetro({ source, position }: Destination): FunctionName | null {
  const written = metroFunctionAt(source, position);
  if (written === null) return null;
  if (written === '<global>') return TOP_LEVEL;
  const callee = /([\w$]*)\$argument_\d+$/.exec(written)?.[1];
  if (callee !== undefined) return anonymous(null, `${callee} callback`.trim());
  if (written.endsWith('<anonymous>')) return anonymous(null, 'anonymous function');
  const dotted = written.replace(/#constructor$/, '').replace(/(?<=[\w$])#/, '.');
  // `Cart.get__total` becomes `Cart.total`.
  return named(dotted.replace(/(^|\.)[gs]et__/, '$1'));
}
