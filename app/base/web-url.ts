/** A URL in normal form: lower-case host, no default port and no dot segments. */
export interface WebUrl {
  readonly protocol: string;
  readonly username: string;
  readonly password: string;
  readonly origin: string;
  readonly host: string;
  readonly pathname: string;
  readonly search: string;
}

declare const URL: new (url: string, base?: string) => WebUrl;

/** Null unless the text is a valid HTTP or HTTPS URL. */
export function parseWebUrl(text: string, base?: string): WebUrl | null {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

/** The URL to request: without credentials or fragment. */
export function requestUrl({ origin, pathname, search }: WebUrl): string {
  return origin + pathname + search;
}

/** The URL to show or log: also without its query, which may contain a token. */
export function displayUrl({ origin, pathname }: WebUrl): string {
  return origin + pathname;
}
