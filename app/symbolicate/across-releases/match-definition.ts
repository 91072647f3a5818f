import { mostSimilar } from '../../base/text/line-diff';
import { type Definition, NAME_SEPARATOR } from './definitions';

export function haveSameCode(a: Definition, b: Definition): boolean {
  return a.text === b.text || a.fingerprint() === b.fingerprint();
}

const definitionText = ({ text }: Definition): string => text;

/** Those of `list` whose code is not also in `others`. */
function withoutTwins(list: readonly Definition[], others: readonly Definition[]): Definition[] {
  const fingerprints = new Set(others.map(({ fingerprint }) => fingerprint()));
  return list.filter(({ fingerprint }) => !fingerprints.has(fingerprint()));
}

/** The candidate most like `wanted`, unless one of its rivals is more like that candidate. */
function bestMatch(
  wanted: Definition,
  rivals: readonly Definition[],
  candidates: readonly Definition[],
): Definition | undefined {
  const best = mostSimilar(wanted.text, candidates, definitionText);
  return best && mostSimilar(best.text, rivals, definitionText) === wanted ? best : undefined;
}

/** Tells apart definitions of one name, such as two `map` callbacks in a function. */
function matchAmong(
  wanted: Definition,
  siblings: readonly Definition[],
  candidates: readonly Definition[],
): Definition | undefined {
  const isTwin = (other: Definition): boolean => haveSameCode(other, wanted);
  const twins = candidates.filter(isTwin);
  if (twins.length > 0) return twins[siblings.filter(isTwin).indexOf(wanted)] ?? twins[0];
  const [edited, earlier] = [
    withoutTwins(siblings, candidates),
    withoutTwins(candidates, siblings),
  ];
  const isOnlyPair = wanted.isFunction && edited.length === 1 && earlier.length === 1;
  return isOnlyPair ? earlier[0] : bestMatch(wanted, edited, earlier);
}

/** A function whose name, or that of a function around it, is all that no longer matches. */
function matchRenamed(
  wanted: Definition,
  own: readonly Definition[],
  other: readonly Definition[],
): Definition | undefined {
  if (!wanted.isFunction) return undefined;
  const names = new Set(own.map(({ name }) => name));
  const gone = other.filter(({ name, isFunction }) => isFunction && !names.has(name));
  const twins = gone.filter((each) => haveSameCode(each, wanted));
  if (twins.length === 1) return twins[0];
  // `total` was moved into another function or class, and edited too.
  const lastName = ({ name }: Definition): string | undefined =>
    name.split(NAME_SEPARATOR).at(-1)?.split('.').at(-1);
  const isNamesake = (each: Definition): boolean => lastName(each) === lastName(wanted);
  const otherNames = new Set(other.map(({ name }) => name));
  const rivals = own.filter((each) => isNamesake(each) && !otherNames.has(each.name));
  return bestMatch(wanted, rivals, gone.filter(isNamesake));
}

/** Finds one of a source's definitions in another version of that source. */
export function matchDefinition(
  wanted: Definition,
  own: readonly Definition[],
  other: readonly Definition[],
): Definition | undefined {
  const hasName = ({ name }: Definition): boolean => name === wanted.name;
  const [siblings, candidates] = [own.filter(hasName), other.filter(hasName)];
  if (candidates.length === 0) return matchRenamed(wanted, own, other);
  return matchAmong(wanted, siblings, candidates);
}
