/**
 * `{ ...base, ...added }`, for code that runs for every trace of a log. In Node 20, a spread that is
 * followed by a field it lacks takes about six times as long as this.
 */
export function withFields<Base extends object, Added extends object>(
  base: Base,
  added: Added,
): Omit<Base, keyof Added> & Added {
  return Object.assign({}, base, added);
}
