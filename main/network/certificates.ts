import { X509Certificate } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import tls from 'node:tls';
import { attempt } from '../../app/base/failure';

/** The packaged app never sees the second: Electron unsets it when the `nodeOptions` fuse is off. */
const CERTIFICATE_VARIABLES = ['SSL_CERT_FILE', 'NODE_EXTRA_CA_CERTS'];
/** Where Debian, Fedora, openSUSE and Alpine keep the authorities that the system trusts. */
const LINUX_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];
const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** Node has this function from 22.15. It reads the stores of macOS and Windows. */
const newerTls: typeof tls & { getCACertificates?(store: 'default' | 'system'): string[] } = tls;

/** Reads PEM, or the DER that Windows exports. Gives none for any other file, or a missing one. */
function certificatesIn(path: string | undefined): string[] {
  if (!path) return [];
  const read = attempt(() => {
    const bytes = readFileSync(path);
    return bytes.toString().match(PEM_CERTIFICATE) ?? [new X509Certificate(bytes).toString()];
  });
  return read.ok ? read.value : [];
}

function systemCertificates(): string[] {
  if (process.platform === 'linux') return certificatesIn(LINUX_BUNDLES.find(existsSync));
  const read = attempt(() => newerTls.getCACertificates?.('system') ?? []);
  return read.ok ? read.value : [];
}

/** Whether the user has named an authority in the variable that Node does not read by itself. */
export function hasOwnAuthority(): boolean {
  return Boolean(process.env.SSL_CERT_FILE);
}

/** Trusts Node's own authorities, the system's, and those that the environment names. */
export function createTrustContext(): tls.SecureContext {
  const certificates = [
    ...(newerTls.getCACertificates?.('default') ?? tls.rootCertificates),
    ...systemCertificates(),
    ...CERTIFICATE_VARIABLES.flatMap((name) => certificatesIn(process.env[name])),
  ];
  return tls.createSecureContext({ ca: [...new Set(certificates)] });
}

/** What to do about a certificate from an unknown authority. */
export function trustAdvice(): string {
  const unusable = CERTIFICATE_VARIABLES.find(
    (name) => process.env[name] && certificatesIn(process.env[name]).length === 0,
  );
  if (unusable)
    return `No certificate can be read from ${process.env[unusable]}, which ${unusable} names.`;
  return 'For a private certificate authority, put the path of its certificate in SSL_CERT_FILE, and start Mapscope again.';
}
