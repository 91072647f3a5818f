import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { folderWith } from './folders';

export const HAS_OPENSSL = !spawnSync('openssl', ['version']).error;

const NEW_KEY =
  '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -pkeyopt ec_param_enc:named_curve -nodes';

/** A new authority, whose certificate is at `path`, and the `tls` options of a server it signed. */
export function privateAuthority(serverName = 'IP:127.0.0.1') {
  const cwd = folderWith({ extensions: `subjectAltName=${serverName}` });
  for (const command of [
    `req -x509 ${NEW_KEY} -keyout ca.key -out ca.pem -days 1 -subj /CN=authority -addext keyUsage=keyCertSign`,
    `req ${NEW_KEY} -keyout key -out request -subj /CN=server`,
    'x509 -req -in request -CA ca.pem -CAkey ca.key -set_serial 1 -days 1 -extfile extensions -out cert',
  ])
    execFileSync('openssl', command.split(' '), { cwd, stdio: 'pipe' });
  const tls = { key: readFileSync(`${cwd}/key`), cert: readFileSync(`${cwd}/cert`) };
  return { tls, path: `${cwd}/ca.pem` };
}
