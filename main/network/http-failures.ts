import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import type { ReasonCode } from '../../app/base/reason-codes';
import { formatBytes } from '../../app/base/wording/quantities';
import { errorCode } from '../files/file-errors';
import { trustAdvice } from './certificates';
import type { HttpProxy } from './proxies';

/** Matches Node's error codes such as `CERT_HAS_EXPIRED` and `UNABLE_TO_VERIFY_LEAF_SIGNATURE`. */
const CERTIFICATE_ERROR = /CERT|SSL|TLS|SIGNATURE/;
/** undici gives a proxy's status only in a message: `Proxy response (403) !== 200 when…`. */
const PROXY_STATUS = /^Proxy (?:response|Authentication Required) \((\d+)\)/;

/** Whether the same request could succeed if it is tried again. */
export function isRetryable({ code }: Failure): boolean {
  return ['fetch-unreachable', 'fetch-server-error', 'fetch-proxy-failed'].includes(code);
}

export function isProxyFailure({ code }: Failure): boolean {
  return code === 'fetch-proxy-failed' || code === 'fetch-proxy-refused';
}

export function isOutage(error: unknown): error is Failure {
  if (!(error instanceof Failure)) return false;
  return isRetryable(error) || isProxyFailure(error) || error.code === 'fetch-timeout';
}

function isTemporary(status: number): boolean {
  return status >= 500 || status === 408 || status === 429;
}

/** Names a request in a message. Its response may come from the proxy and not from the server. */
export function requestName(url: string, proxy: HttpProxy | null): string {
  return proxy ? `${url} (through the proxy ${proxy.origin})` : url;
}

export function statusFailure(name: string, status: number): Failure {
  const failure = (code: ReasonCode, advice: string): Failure =>
    new Failure(code, `${name} answered ${status}. ${advice}`);
  if (status === 404 || status === 410)
    return failure('fetch-not-found', 'Open that file, or rewrite the URL to where it is kept.');
  if (status === 401)
    return failure('fetch-unauthorized', 'Set a header with a valid token for that server.');
  if (status === 403)
    return failure(
      'fetch-forbidden',
      'The file is missing, or the server needs a header with a valid token.',
    );
  if (isTemporary(status)) return failure('fetch-server-error', 'Try again later.');
  return failure('fetch-bad-response', 'Check that the URL gives the file in a browser.');
}

export function timedOut(name: string, seconds: number): Failure {
  const text = `${name} did not arrive within ${seconds} s. Try again later, or raise the timeout.`;
  return new Failure('fetch-timeout', text);
}

export function tooLargeToFetch(name: string): Failure {
  const text = `${name} is larger than the limit of ${formatBytes(LIMITS.downloadBytes)} for a fetched file. Download it and open it.`;
  return new Failure('fetch-too-large', text);
}

/** An error, its cause, and so on. */
function causesOf(error: unknown): Error[] {
  return error instanceof Error ? [error, ...causesOf(error.cause)] : [];
}

function proxyFailure(url: string, proxy: HttpProxy, causes: Error[], detail: string): Failure {
  const subject = `${url} was not fetched, since the proxy ${proxy.origin} from ${proxy.setIn}`;
  const status = Number(causes.map(({ message }) => PROXY_STATUS.exec(message)?.[1]).find(Boolean));
  // tinyproxy answers a wrong password with 401.
  if (status === 407 || status === 401) {
    const problem = proxy.authorization
      ? `did not accept the name and password (${status}). Check them, and that it takes Basic authentication.`
      : `needs a name and password (${status}). Give them in HTTPS_PROXY and HTTP_PROXY, as http://NAME:PASSWORD@HOST:PORT.`;
    return new Failure('fetch-proxy-refused', `${subject} ${problem}`);
  }
  const advice = 'Check the proxy, or list the server in NO_PROXY.';
  if (!status) {
    const text = `${subject} could not be reached, or lost the connection${detail}. ${advice}`;
    return new Failure('fetch-proxy-failed', text);
  }
  const code = isTemporary(status) ? 'fetch-proxy-failed' : 'fetch-proxy-refused';
  return new Failure(code, `${subject} answered ${status}. ${advice}`);
}

/** An error's message is never shown, since it may quote a header or a query. */
export function connectionFailure(url: string, proxy: HttpProxy | null, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const causes = causesOf(error);
  const code = errorCode(causes.findLast(errorCode));
  const detail = code ? ` (${code})` : '';
  if (CERTIFICATE_ERROR.test(code)) {
    const text = `${requestName(url, proxy)} could not be fetched over a trusted HTTPS connection${detail}. ${trustAdvice()}`;
    return new Failure('fetch-untrusted', text);
  }
  if (proxy) return proxyFailure(url, proxy, causes, detail);
  const text = `${url} could not be reached, or the connection was lost${detail}. Check the address and your connection.`;
  return new Failure('fetch-unreachable', text);
}
