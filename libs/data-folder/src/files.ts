import { randomBytes } from 'node:crypto';
import { open, readFile, rename, rm } from 'node:fs/promises';
import { codeOf, messageOf, Refusal } from '#core';

export function uniqueName(): string {
  return randomBytes(8).toString('hex');
}

/** A handler for `catch` that turns the named system errors into `undefined`, and passes on every other. */
export function tolerate(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(String(codeOf(error)))) throw error;
    return undefined;
  };
}

export async function readIfPresent(path: string): Promise<string | undefined> {
  const text = await readFile(path, 'utf8').catch(tolerate('ENOENT'));
  return text?.trim() ? text.trim() : undefined;
}

/** Replaces a file that only its owner may read. A reader, even after a power cut, finds the old text or the new. */
export async function writePrivately(path: string, text: string): Promise<void> {
  const draft = `${path}.${uniqueName()}`;
  const file = await open(draft, 'wx', 0o600);
  try {
    await file.writeFile(`${text}\n`);
    await file.sync();
    await file.close();
    await rename(draft, path);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}

export function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}

/** A handler for `catch` that explains a failure of the file system, such as a full disk, as one of the data folder. */
export function refuseFolder(path: string): (error: unknown) => never {
  return (error) => {
    if (!/^E[A-Z]+$/.test(String(codeOf(error)))) throw error;
    throw new Refusal(
      'unavailable',
      'data-folder-unusable',
      `Cannot use ${path} as the data folder (${messageOf(error)}). ` +
        'Name a folder that you can write to with --data or LEXLEDGER_DATA.',
    );
  };
}
