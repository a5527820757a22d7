import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A self-signed certificate for one address, good for a day. Needs the `openssl` command. */
export function makeCertificate(address) {
  const folder = mkdtempSync(join(tmpdir(), 'lexledger-tls-'));
  const command = `req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key.pem -out certificate.pem
    -subj /CN=${address} -addext subjectAltName=IP:${address}`;
  execFileSync('openssl', command.split(/\s+/), { cwd: folder, stdio: 'pipe' });
  const path = join(folder, 'certificate.pem');
  return {
    path,
    pem: readFileSync(path),
    key: readFileSync(join(folder, 'key.pem')),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
