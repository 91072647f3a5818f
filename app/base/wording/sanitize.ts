const CONTROLS = /(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/** Text from a report or a map must not drive a terminal, so its control characters show. */
export function sanitize(text: string): string {
  return text.replace(CONTROLS, '\uFFFD');
}

/** As `sanitize`, for a name or path, which must not start a line of its own either. */
export function sanitizeLine(text: string): string {
  return sanitize(text).replace(/[\n\t\u2028\u2029]/g, ' ');
}

/** JSON escapes only the first block of control characters by itself. Nothing is lost here. */
export function sanitizeJson(value: object, indent?: number): string {
  const escaped = (control: string): string =>
    `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, indent).replace(CONTROLS, escaped);
}
