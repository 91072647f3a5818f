import type { Explanation } from '../../api/explanation';
import type { KnownMatch } from '../../reports/messages/known-messages';

/** Stands for a value that a library's full message has, and the short one lacks. */
export const UNKNOWN_VALUE = '…';

/** What a library's production build prints in place of a message. */
export interface ErrorCode {
  readonly library: string;
  /** `310`, `NG0201` or `effect_orphan`. */
  readonly code: string;
  /** The values that follow the code, as printed. */
  readonly args: string | undefined;
  /** The library's page for this error. */
  readonly link: string | undefined;
}

export function toErrorCode({ groups }: KnownMatch): ErrorCode {
  const { code = '', args, link } = groups;
  if (groups.library) return { library: groups.library, code, args, link };
  if (link) return { library: 'Svelte', code, args, link };
  return { library: 'Angular', code, args, link: 'https://angular.dev/errors' };
}

export function codeExplanation(
  { library, code }: ErrorCode,
  text: string,
  advice: string | null,
): Explanation {
  const title = `${library} error ${/^\d/.test(code) ? '#' : ''}${code}`;
  return { kind: 'error-code', isAppCode: true, title, text, advice };
}

export function lookUpAdvice({ library, link }: ErrorCode): string {
  return link ? `Look it up at ${link}` : `Look it up in the documentation of ${library}.`;
}
