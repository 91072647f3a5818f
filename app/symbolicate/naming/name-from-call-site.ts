import type { MappingPath } from '../../artifacts/lookup/follow-chain';
import { isCall, siteAt } from '../../base/text/site';
import { anonymous, type FunctionName, named } from './function-name';

/** How many characters on each side of the caller's position are read to find its call. */
const CALL_REACH = 80;

/**
 * Names a function from the mapping on the call to it. That is the function's own name only if the
 * engine printed the identifier that the call uses. Otherwise it may be a parameter that holds a
 * callback, so it is used only as a label.
 */
export function nameFromCallSite(caller: MappingPath, printed: string | null): FunctionName | null {
  const name = caller.destination?.name;
  // In `f.call()`, `f.apply()` and `generator.next()`, the mapped name is not that of the function.
  if (!name || ['call', 'apply', 'next'].includes(name)) return null;
  const bundle = caller.first.stage.text();
  const site = bundle && siteAt(bundle.peek(caller.first.position, CALL_REACH));
  if (site && !isCall(site)) return null;
  const isOwnName = printed !== null && (!site || site.callee === printed);
  return isOwnName ? named(name) : anonymous(null, `called as ${name}`);
}
