/**
 * A deep copy of JSON data that shares no strings with the original. In V8, a slice of a string
 * keeps the whole string in memory, so storing one line of a log would retain the chunk it came
 * from.
 */
export function detachedCopy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
