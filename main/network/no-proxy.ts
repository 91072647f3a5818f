import { BlockList, isIP } from 'node:net';
import { attempt } from '../../app/base/failure';

/** A proxy on another machine would take these for itself. */
const LOOPBACK = ['localhost', '127.0.0.0/8', '::1'];
/** Chromium's entry for sending loopback through the proxy too, as a debugging proxy needs. */
const PROXY_LOOPBACK = '<-loopback>';
/** Captures the host and the port of `example.com:8443` and of `[::1]:8443`. */
const HOST_AND_PORT = /^(\[.*\]|[^:]*):(\d+)$/;

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

/** `range` is an address, or a block such as `10.0.0.0/8`. Anything else holds no address. */
function isInRange(address: string, range: string): boolean {
  const [first = '', bits] = range.split('/');
  const family = isIP(address) === 6 ? 'ipv6' : 'ipv4';
  const list = new BlockList();
  const added = attempt(() =>
    bits ? list.addSubnet(first, Number(bits), family) : list.addAddress(first, family),
  );
  return added.ok && list.check(address, family);
}

function matches(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, pattern = entry, port] = HOST_AND_PORT.exec(entry) ?? [];
  const defaultPort = url.protocol === 'https:' ? '443' : '80';
  if (port && port !== (url.port || defaultPort)) return false;
  const host = withoutBrackets(url.hostname);
  if (isIP(host)) return isInRange(host, withoutBrackets(pattern));
  const domain = pattern.replace(/^\*?\./, '');
  return host === domain || host.endsWith(`.${domain}`);
}

/** Whether a URL is reached without a proxy. `noProxy` is the value of `NO_PROXY`. */
export function bypassesProxy(url: URL, noProxy: string): boolean {
  const entries: string[] = noProxy.toLowerCase().match(/[^\s,]+/g) ?? [];
  const implied = entries.includes(PROXY_LOOPBACK) ? [] : LOOPBACK;
  return [...entries, ...implied].some((entry) => matches(entry, url));
}
