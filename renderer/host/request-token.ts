export interface RequestToken {
  isCurrent(): boolean;
}

/** Replies can arrive out of order. Each call of the result gives a token, and makes the earlier ones stale. */
export function createRequestTokens(): () => RequestToken {
  let latest = 0;
  return () => {
    const request = ++latest;
    return { isCurrent: () => request === latest };
  };
}
