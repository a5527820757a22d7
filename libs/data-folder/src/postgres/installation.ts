import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, Refusal } from '#core';
import type { Account } from './account.js';
import { packagedInstallation } from './packaged.js';
import { type Installation, Programs } from './programs.js';

const OLDEST_MAJOR = 15;

/** The PostgreSQL whose programs are in the folder that LEXLEDGER_POSTGRES names, else the one that npm installed. */
export function findInstallation(bin = process.env.LEXLEDGER_POSTGRES): Promise<Installation> {
  return bin ? installationIn(resolve(bin)) : packagedInstallation();
}

async function installationIn(bin: string): Promise<Installation> {
  const refuse = (cause: string): never => {
    throw new Refusal(
      'unavailable',
      'postgres-cannot-run',
      `LEXLEDGER_POSTGRES must name a folder with initdb and postgres, of version ${OLDEST_MAJOR} or later. ` +
        `It names ${bin}: ${cause}`,
    );
  };
  const { stdout } = await promisify(execFile)(join(bin, 'initdb'), ['--version']).catch((error: unknown) =>
    refuse(messageOf(error)),
  );
  const major = Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1] ?? 0);
  if (major < OLDEST_MAJOR) refuse(stdout.trim());

  async function programsFor(account: Account | undefined): Promise<Programs> {
    const programs = new Programs(bin, account);
    const { ok, output } = await programs.tryOut();
    return ok ? programs : refuse(output);
  }
  return { major, programsFor };
}
