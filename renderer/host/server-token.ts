import { attempt } from '../../app/base/failure';
import { lazy } from '../../app/base/support/lazy';

// Not a cookie: a browser would send that to every other port of this machine too.
const STORAGE_KEY = 'mapscope.token';

/** Moves the token from the address to the browser's storage, so that the address can be shared. */
const takeFromAddress = lazy(() => {
  const url = new URL(location.href);
  const token = url.searchParams.get('token');
  if (token === null) return null;
  url.searchParams.delete('token');
  history.replaceState(null, '', url);
  attempt(() => localStorage.setItem(STORAGE_KEY, token));
  return token;
});

/** The token that the page was opened with, or else the last that this browser was given. */
export function serverToken(): string {
  const token = attempt(() => takeFromAddress() ?? localStorage.getItem(STORAGE_KEY));
  return (token.ok && token.value) || '';
}
