import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { resolve } from 'pathe';
import { afterEach, describe, expect, test } from 'vitest';
import { HAS_OPENSSL, privateAuthority } from '../../support/certificates';
import { isolatedEnv } from '../../support/command';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { proxyEnv, proxyFor } from '../../support/proxy';
import { crashedRelease } from '../../support/releases';
import { site, stopSites } from '../../support/web';
import { EXPECTED_FRAME } from './online-engine';

// What Node's own fetch heeds must hold where Mapscope has been given no proxy and no authority.

afterEach(stopSites);

const BUILT = resolve('dist/main');
const UNDICI = JSON.stringify(createRequire(resolve('package.json')).resolve('undici'));
const NO_SETTINGS = { ...proxyEnv(), SSL_CERT_FILE: undefined, NODE_EXTRA_CA_CERTS: undefined };

type Shop = { url: string; crash: string };

async function topFrameOf(args: string[], env: object) {
  const options = { env: isolatedEnv({ ...NO_SETTINGS, ...env }) };
  const { stdout } = await promisify(execFile)(process.execPath, args, options);
  return JSON.parse(stdout).traces[0].frames[0];
}

function fromCommand({ url, crash }: Shop, env: object) {
  const report = `${folderWith({ crash })}/crash`;
  return topFrameOf([`${BUILT}/cli.cjs`, 'symbolicate', report, '--json', '--allow', url], env);
}

function fromLibrary({ url, crash }: Shop, env: object, setUp = '') {
  const program = `${setUp}
    require(${JSON.stringify(`${BUILT}/library.cjs`)})
      .openWorkspace({ network: { allowedPrefixes: [{ url: '${url}' }] } })
      .then((workspace) => workspace.symbolicate(${JSON.stringify(crash)}))
      .then((report) => console.log(JSON.stringify(report)));`;
  return topFrameOf(['-e', program], env);
}

describe.skipIf(!HAS_OPENSSL)('a server with a private authority', () => {
  test.each([
    ['the command line', fromCommand],
    ['the library', fromLibrary],
  ])('%s heeds what Node is told', async (_, topFrame) => {
    const { tls, path } = privateAuthority();
    const shop = await site(crashedRelease('assets'), { tls });
    expect(codes(await topFrame(shop, {}))).toEqual(['fetch-untrusted']);
    for (const env of [
      { NODE_EXTRA_CA_CERTS: path },
      { NODE_TLS_REJECT_UNAUTHORIZED: '0' },
      { SSL_CERT_FILE: path },
    ])
      expect(await topFrame(shop, env)).toMatchObject(EXPECTED_FRAME);
  });

  test("the library uses its program's global dispatcher", async () => {
    const { tls, path } = privateAuthority();
    const shop = await site(crashedRelease('assets'), { tls });
    const setUp = `const { Agent, setGlobalDispatcher } = require(${UNDICI});
      const ca = require('fs').readFileSync(${JSON.stringify(path)});
      setGlobalDispatcher(new Agent({ connect: { ca } }));`;
    expect(await fromLibrary(shop, {}, setUp)).toMatchObject(EXPECTED_FRAME);
  });
});

test('the library follows a proxy that the environment names', async () => {
  const shop = await site(crashedRelease('assets'));
  const proxy = await proxyFor([shop]);
  expect(await fromLibrary(shop, proxyEnv({ http: proxy.url }))).toMatchObject(EXPECTED_FRAME);
  expect(proxy.requests).toHaveLength(2);
});
