import type { AddressInfo } from 'node:net';
import { codeOf, messageOf, Refusal } from '#core';

export function refuseAddress(host: string, port: number, error: unknown): never {
  if (codeOf(error) === 'EADDRINUSE') {
    throw new Refusal('conflict', 'port-in-use', `Port ${port} is in use on ${host}. Choose another with --port.`);
  }
  throw new Refusal('invalid', 'cannot-listen', `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
}

export function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://127.0.0.1:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}
