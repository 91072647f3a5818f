import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import type { ReasonCode } from '../../app/base/reason-codes';
import { formatBytes } from '../../app/base/wording/quantities';
import { errorCode } from '../files/file-errors';

/** Matches Node's error codes such as `CERT_HAS_EXPIRED` and `UNABLE_TO_VERIFY_LEAF_SIGNATURE`. */
const CERTIFICATE_ERROR = /CERT|SSL|TLS|SIGNATURE/;

/** Whether the same request could succeed if it is tried again. */
export function isRetryable({ code }: Failure): boolean {
  return code === 'fetch-unreachable' || code === 'fetch-server-error';
}

export function isOutage(error: unknown): error is Failure {
  return error instanceof Failure && (isRetryable(error) || error.code === 'fetch-timeout');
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
  if (status >= 500 || status === 408 || status === 429)
    return failure('fetch-server-error', 'Try again later.');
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

/** Only the error's code is used, since its message may quote a header or a query. */
export function connectionFailure(name: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const code = errorCode(error instanceof Error ? (error.cause ?? error) : error);
  const detail = code ? ` (${code})` : '';
  if (CERTIFICATE_ERROR.test(code)) {
    const text = `${name} could not be fetched over a trusted HTTPS connection${detail}. For a private certificate authority, put the path of its certificate in NODE_EXTRA_CA_CERTS.`;
    return new Failure('fetch-untrusted', text);
  }
  const text = `${name} could not be reached, or the connection was lost${detail}. Check the address and your connection.`;
  return new Failure('fetch-unreachable', text);
}
