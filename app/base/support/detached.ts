/**
 * A copy of plain data that shares no text with it. V8 keeps a whole string alive for as long as a
 * slice of it is, so a kept line would otherwise keep its part of the log.
 */
export function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
