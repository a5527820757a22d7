import { execFile } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { Refusal } from '#core';
import { tolerate } from '../files.js';

export interface Account {
  uid: number;
  gid: number;
}

/** Whom PostgreSQL runs as, since it refuses to run as root. For any other user there is no one to switch to. */
export async function accountFor(cluster: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  // A cluster keeps its owner, so that a command run with sudo does not take a store away from its user.
  const owner = await stat(cluster).catch(tolerate('ENOENT'));
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const account = (await lookUp('postgres')) ?? (await lookUp('nobody'));
  if (account) return account;
  throw new Refusal(
    'unavailable',
    'postgres-no-account',
    'PostgreSQL cannot run as root, and this machine has neither a user "postgres" nor a user "nobody". ' +
      'Run Lexledger as an ordinary user, or set DATABASE_URL.',
  );
}

async function lookUp(name: string): Promise<Account | undefined> {
  const id = async (flag: string) => Number((await promisify(execFile)('id', [flag, name])).stdout);
  try {
    const [uid, gid] = await Promise.all([id('-u'), id('-g')]);
    return { uid, gid };
  } catch {
    return undefined;
  }
}
