import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';

export const CONTRACTS = fileURLToPath(new URL('../../contracts', import.meta.url));
export const UPDATING = process.env.UPDATE_CONTRACTS === '1';

export async function readJson(path) {
  return JSON.parse(await readFile(path, 'utf8'));
}

/** Prettier keeps what is small on one line, which makes for a diff that one can read. */
export async function writeJson(path, value) {
  const { format, resolveConfig } = await import('prettier');
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, await format(JSON.stringify(value), { ...(await resolveConfig(path)), parser: 'json' }));
}

/**
 * Holds the product to a JSON file in contracts/. `description` is what the product offers now, and
 * `breakingChanges(promised, present)` gives a sentence for each promise that it no longer keeps.
 */
export async function keepContract(file, description, breakingChanges, { updating = UPDATING } = {}) {
  const path = resolve(CONTRACTS, file);
  // Both sides go through JSON, so that neither `undefined` nor a prototype counts as a difference.
  const present = JSON.parse(JSON.stringify(description));
  if (existsSync(path)) {
    const promised = await readJson(path);
    const breaks = breakingChanges(promised, present);
    if (breaks.length > 0) throw new Error([`This breaks what contracts/${file} promises:`, ...breaks].join('\n  - '));
    if (isDeepStrictEqual(promised, present)) return;
  }
  if (!updating) throw new Error(`contracts/${file} is out of date. Run \`npm run contracts\`, and commit the result.`);
  await writeJson(path, present);
}
