/** What a cryptic error message means, or why a crash is not in the app's code. */
export interface Explanation {
  readonly kind: 'error-code' | 'browser-extension' | 'cross-origin-script' | 'chunk-load';
  /** False where no change to the app's source would fix the crash. */
  readonly isAppCode: boolean;
  /** A few words, such as "React error #310" or "A browser extension crashed". */
  readonly title: string;
  /** What happened. For an error code, the library's full message. */
  readonly text: string;
  /** What to do about it. */
  readonly advice: string | null;
}
