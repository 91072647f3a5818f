import { createServer, request as forward, type IncomingMessage } from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import { connect } from 'node:net';
import { listen } from './web';

/** Overrides every proxy variable of the machine. By default, loopback goes through the proxy. */
export function proxyEnv({ http = '', https = '', no = '<-loopback>' } = {}) {
  const lowerCase = { http_proxy: http, https_proxy: https, no_proxy: no };
  return { ...lowerCase, HTTP_PROXY: http, HTTPS_PROXY: https, NO_PROXY: no };
}

/**
 * A real proxy on loopback, which forwards only to `sites`. `refusal` is its answer for any other
 * host, and `login` is the `NAME:PASSWORD` that it asks for.
 */
export async function proxyFor(
  sites: Array<{ host: string }>,
  { login = '', refusal = 403 as number | 'silence' | 'hang-up', tls = null as ServerOptions } = {},
) {
  const requests: string[] = [];
  const headers: object[] = [];
  function refusalOf(request: IncomingMessage, host: string) {
    requests.push(`${request.method} ${request.url}`);
    headers.push(request.headers);
    if (login && request.headers['proxy-authorization'] !== `Basic ${btoa(login)}`) return 407;
    return sites.some((site) => site.host === host) ? null : refusal;
  }
  function refuse({ socket }: IncomingMessage, answer: typeof refusal) {
    if (answer === 'hang-up') socket.destroy();
    else if (answer !== 'silence')
      socket.end(`HTTP/1.1 ${answer} No\r\nConnection: close\r\nContent-Length: 2\r\n\r\nNo`);
  }

  const server = tls ? createSecureServer(tls) : createServer();
  server.on('request', (request, response) => {
    const refused = refusalOf(request, new URL(request.url).host);
    if (refused) return refuse(request, refused);
    const { 'proxy-authorization': _, ...forwarded } = request.headers;
    forward(request.url, { headers: forwarded, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  });
  server.on('connect', (request, client) => {
    client.on('error', () => client.destroy());
    const refused = refusalOf(request, request.url);
    if (refused) return refuse(request, refused);
    const upstream = connect(Number(request.url.split(':')[1]), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 Connected\r\n\r\n');
      client.pipe(upstream).pipe(client);
    });
    upstream.on('error', () => client.destroy());
    client.on('close', () => upstream.destroy());
  });
  const host = await listen(server);
  return { url: `${tls ? 'https' : 'http'}://${host}`, host, requests, headers };
}
