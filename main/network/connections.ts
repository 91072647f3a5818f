import {
  Agent,
  buildConnector,
  type Dispatcher,
  fetch,
  Pool,
  ProxyAgent,
  type RequestInit,
  type Response,
} from 'undici';
import { getOrCompute, lazy } from '../../app/base/support/lazy';
import { createTrustContext, hasOwnAuthority } from './certificates';
import type { HttpProxy } from './proxies';

/** Keeps connections for reuse: one set for each proxy, and one for direct requests. */
export class Connections {
  private readonly dispatchers = new Map<string, Dispatcher>();
  private readonly trustContext = lazy(createTrustContext);

  constructor(private readonly timeoutSeconds: number) {}

  fetch(url: URL, proxy: HttpProxy | null, init: RequestInit): Promise<Response> {
    return fetch(url, { ...init, dispatcher: this.dispatcherFor(url.protocol, proxy) });
  }

  private dispatcherFor(protocol: string, proxy: HttpProxy | null): Dispatcher {
    const usesTls = protocol === 'https:' || Boolean(proxy?.origin.startsWith('https:'));
    const key = JSON.stringify([usesTls, proxy]);
    return getOrCompute(this.dispatchers, key, () => this.create(usesTls, proxy));
  }

  private create(usesTls: boolean, proxy: HttpProxy | null): Dispatcher {
    // With neither a proxy nor an authority, Node decides, and heeds NODE_TLS_REJECT_UNAUTHORIZED.
    const verification = proxy || hasOwnAuthority() ? { rejectUnauthorized: true } : {};
    const tls = usesTls ? { secureContext: this.trustContext(), ...verification } : {};
    if (!proxy) return new Agent({ connect: tls });
    // Aborting a request leaves its CONNECT waiting, which would keep a command from ending.
    const headersTimeout = Math.ceil(this.timeoutSeconds + 1) * 1000;
    const connector = buildConnector(tls);
    // undici would send a proxy's IP address as the server name, which TLS does not allow.
    const connect: typeof connector = (options, done) =>
      connector({ ...options, servername: undefined }, done);
    return new ProxyAgent({
      uri: proxy.origin,
      token: proxy.authorization,
      // Proxies commonly refuse a tunnel to any port but 443, so plain HTTP is forwarded.
      proxyTunnel: false,
      requestTls: tls,
      clientFactory: (origin) => new Pool(origin, { connect, headersTimeout }),
    });
  }
}
