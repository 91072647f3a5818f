export interface RequestToken {
  isCurrent(): boolean;
}

/**
 * Returns a function that starts a request and returns its token. Starting one makes the earlier
 * tokens stale, so that a reply that arrives late can be ignored.
 */
export function createRequestTokens(): () => RequestToken {
  let latest = 0;
  return () => {
    const request = ++latest;
    return { isCurrent: () => request === latest };
  };
}
