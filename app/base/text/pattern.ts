/** One regular expression from named parts, in order. The flags of the parts are ignored. */
export function sequence(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map((part) => `(?:${part.source})`).join(''), flags);
}

/** One regular expression that matches the first of its parts to fit. */
export function anyOf(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map((part) => part.source).join('|'), flags);
}

/** Where a sticky pattern ends when tried at `start`, or `start` itself where it does not fit. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** The first match of a global pattern at or after `start`. Safe in code that calls itself. */
export function nextMatch(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** The source of a regular expression that matches exactly this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
