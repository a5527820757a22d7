import { randomBytes } from 'node:crypto';
import { chmod, lchown, mkdir, readdir, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '#core';
import { readIfPresent, remove, tolerate, uniqueName, writePrivately } from '../files.js';
import type { Account } from './account.js';
import type { Outcome, Programs } from './programs.js';

/** Without one of these, pg_trgm finds no trigrams outside ASCII. */
const UNICODE_LOCALES = ['C.UTF-8', 'en_US.UTF-8'];

/** Whether the cluster has been made. A folder in its place that this PostgreSQL cannot use is refused untouched. */
export async function clusterExists(cluster: string, major: number): Promise<boolean> {
  const found = await readIfPresent(join(cluster, 'PG_VERSION'));
  if (found === String(major)) return true;
  if (found) {
    throw new Refusal(
      'unavailable',
      'postgres-other-version',
      `${cluster} was written by PostgreSQL ${found}, and cannot be opened by PostgreSQL ${major}. ` +
        `Set LEXLEDGER_POSTGRES to the folder with the programs of PostgreSQL ${found}.`,
    );
  }
  if (!(await readdir(cluster).catch(tolerate('ENOENT')))?.length) return false;
  throw new Refusal(
    'unavailable',
    'postgres-folder-foreign',
    `${cluster} has files in it but is not a PostgreSQL cluster. Move it away, or choose another data folder.`,
  );
}

/** Builds the cluster under another name, so that one which was interrupted is never taken for the real one. */
export async function createCluster(cluster: string, programs: Programs): Promise<void> {
  const [folder, prefix] = [dirname(cluster), `.${basename(cluster)}-unfinished-`];
  for (const name of await readdir(folder)) {
    // The initdb of a killed process may still be writing there.
    if (name.startsWith(prefix)) await remove(join(folder, name)).catch(tolerate('ENOTEMPTY'));
  }
  const draft = join(folder, prefix + uniqueName());
  try {
    await mkdir(draft, 0o700);
    await handOver(draft, programs.account);
    check(await initialize(draft, programs), `create a database in ${cluster}`);
    await writeFile(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n', { flush: true });
    await remove(passwordFile(cluster));
    await rename(draft, cluster);
  } finally {
    await remove(draft);
  }
}

/** Gives the cluster the owner and mode that PostgreSQL insists on, which a copy or a restored archive has often lost. */
export async function handOver(cluster: string, account: Account | undefined): Promise<void> {
  const { uid, mode } = await stat(cluster);
  if ((mode & 0o077) !== 0) await chmod(cluster, 0o700);
  if (account && uid !== account.uid) await changeOwner(cluster, account);
}

/** The superuser's password. A new one is set when the cluster has none yet, or its file has been lost. */
export async function passwordOf(cluster: string, programs: Programs): Promise<string> {
  const known = await readIfPresent(passwordFile(cluster));
  if (known) return known;
  const password = randomBytes(24).toString('hex');
  const args = ['--single', '-c', 'exit_on_error=on', '-c', 'log_min_error_statement=panic', 'postgres'];
  const outcome = await programs.run('postgres', args, cluster, `alter role postgres password '${password}'\n`);
  check(outcome, `set a password in ${cluster}`);
  await writePrivately(passwordFile(cluster), password);
  return password;
}

function passwordFile(cluster: string): string {
  return `${cluster}.password`;
}

async function initialize(draft: string, programs: Programs): Promise<Outcome> {
  const args = ['--username=postgres', '--auth=reject', '--encoding=UTF8', '--locale=C'];
  for (const locale of UNICODE_LOCALES) {
    const outcome = await programs.run('initdb', [...args, `--lc-ctype=${locale}`], draft);
    if (!outcome.output.includes('invalid locale')) return outcome;
  }
  return programs.run('initdb', args, draft);
}

/** The folder itself comes last, so that its owner tells whether the work was finished. */
async function changeOwner(folder: string, account: Account): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    await (entry.isDirectory() ? changeOwner(path, account) : lchown(path, account.uid, account.gid));
  }
  await lchown(folder, account.uid, account.gid);
}

function check({ ok, output }: Outcome, task: string): void {
  if (!ok) throw new Refusal('unavailable', 'postgres-failed', `PostgreSQL could not ${task}:\n${output}`);
}
