import { unescape as percentDecode } from 'node:querystring';
import { Failure } from '../../app/base/failure';
import { displayUrl, parseWebUrl } from '../../app/base/web-url';
import { bypassesProxy } from './no-proxy';

export interface HttpProxy {
  /** Has no credentials, so it is safe to show. */
  readonly origin: string;
  /** The value of the `Proxy-Authorization` header. */
  readonly authorization?: string;
  /** Where it is set: a variable's name, or the system's settings. */
  readonly setIn: string;
}

/**
 * Asks the system how to reach a URL. The answer is that of a proxy auto-config script, such as
 * `PROXY a:3128; DIRECT`, or null if the system has failed to find one.
 */
export type FindSystemProxy = (url: string) => Promise<string | null>;

const SYSTEM_SETTINGS = "the system's settings";
const SCHEME_OF_KEYWORD: Record<string, string> = { PROXY: 'http', HTTPS: 'https' };

/** The lower-case name wins, as it does in curl. */
function readVariable(name: string, env: NodeJS.ProcessEnv): { name: string; value: string } {
  const lowerCase = name.toLowerCase();
  // Names have no case on Windows, and are listed there as they were set.
  const setName = Object.keys(env).includes(lowerCase) && env[lowerCase] ? lowerCase : name;
  return { name: setName, value: env[setName]?.trim() ?? '' };
}

/** The message never quotes the value, which may hold a password. */
function parseProxy(value: string, setIn: string): HttpProxy {
  const url = parseWebUrl(value.includes('://') ? value : `http://${value}`);
  // A bare `/`, `?` or `#` in a password ends the host early, so the password would pass for a port.
  if (!url || /[/?#].*@/.test(value.replace('://', ''))) {
    const text = `No request was sent, since the proxy in ${setIn} is not an HTTP or HTTPS address. Write it as http://NAME:PASSWORD@HOST:PORT, with the name and password percent-encoded or left out.`;
    throw new Failure('fetch-proxy-refused', text);
  }
  const { origin, username, password } = url;
  if (!username && !password) return { origin, setIn };
  const credentials = Buffer.from(percentDecode(`${username}:${password}`)).toString('base64');
  return { origin, setIn, authorization: `Basic ${credentials}` };
}

function parseSystemAnswer(answer: string | null): Array<HttpProxy | null> {
  const proxies = (answer ?? '').split(';').flatMap((entry) => {
    const [keyword = '', host] = entry.trim().split(/\s+/);
    if (keyword === 'DIRECT') return [null];
    const scheme = SCHEME_OF_KEYWORD[keyword];
    return scheme ? [parseProxy(`${scheme}://${host}`, SYSTEM_SETTINGS)] : [];
  });
  if (proxies.length > 0) return proxies;
  const problem = answer ? `name no HTTP or HTTPS proxy (${answer})` : 'could not be read';
  const text = `No request was sent, since the system's proxy settings ${problem}. Name a proxy in HTTPS_PROXY and HTTP_PROXY, and start Mapscope again.`;
  throw new Failure('fetch-proxy-refused', text);
}

/** The proxies to try for a URL, in order, and at least one. Null is a direct connection. */
export async function proxiesFor(
  url: URL,
  findSystemProxy?: FindSystemProxy,
  env = process.env,
): Promise<Array<HttpProxy | null>> {
  if (bypassesProxy(url, readVariable('NO_PROXY', env).value)) return [null];
  const { name, value } = readVariable(
    url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY',
    env,
  );
  if (value) return [parseProxy(value, name)];
  return findSystemProxy ? parseSystemAnswer(await findSystemProxy(displayUrl(url))) : [null];
}
