import type { MappingPath } from '../../artifacts/lookup/follow-chain';
import { isCall, siteAt } from '../../base/text/site';
import { anonymous, type FunctionName, named } from './function-name';

/**
 * What the caller called a function. That is its name only where the engine printed the same word
 * that the call uses. A callback goes by the parameter that it was passed as, which is a mere label.
 */
export function nameFromCallSite(caller: MappingPath, printed: string | null): FunctionName | null {
  const name = caller.destination?.name;
  // A function that is called as a method of these is not called by its name.
  if (!name || ['call', 'apply', 'next'].includes(name)) return null;
  const bundle = caller.first.stage.text();
  const site = bundle && siteAt(bundle.peek(caller.first.position, 80));
  if (site && !isCall(site)) return null;
  const isOwnName = printed !== null && (!site || site.callee === printed);
  return isOwnName ? named(name) : anonymous(null, `called as ${name}`);
}
