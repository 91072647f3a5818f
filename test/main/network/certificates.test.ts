import { existsSync, readFileSync } from 'node:fs';
import tls from 'node:tls';
import { afterEach, expect, test, vi } from 'vitest';
import { createTrustContext } from '../../../main/network/certificates';

const DEBIAN_BUNDLE = '/etc/ssl/certs/ca-certificates.crt';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.skipIf(!existsSync(DEBIAN_BUNDLE))(
  "the system's authorities are trusted beside Node's",
  () => {
    for (const name of ['SSL_CERT_FILE', 'NODE_EXTRA_CA_CERTS']) vi.stubEnv(name, '');
    const created = vi.spyOn(tls, 'createSecureContext');
    createTrustContext();
    const trusted = String(created.mock.calls[0][0].ca);
    const ofSystem = readFileSync(DEBIAN_BUNDLE, 'utf8').match(/-+BEGIN[^-]+-+[^-]+/g);
    expect(ofSystem.filter((certificate) => !trusted.includes(certificate))).toEqual([]);
    expect(trusted).toContain(tls.rootCertificates[0]);
  },
);
