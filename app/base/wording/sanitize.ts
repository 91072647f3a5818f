/** Control characters other than newline and tab, and the characters that change text direction. */
const CONTROLS = /(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/**
 * Replaces control characters with U+FFFD, so that a report or a map cannot control the terminal.
 */
export function sanitize(text: string): string {
  return text.replace(CONTROLS, '\uFFFD');
}

/** Like `sanitize`, but also replaces line breaks and tabs with spaces. For names and paths. */
export function sanitizeLine(text: string): string {
  return sanitize(text).replace(/[\n\t\u2028\u2029]/g, ' ');
}

/**
 * `JSON.stringify` escapes only U+0000 to U+001F. This escapes the other controls too, losslessly.
 */
export function sanitizeJson(value: object, indent?: number): string {
  const escaped = (control: string): string =>
    `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, indent).replace(CONTROLS, escaped);
}
