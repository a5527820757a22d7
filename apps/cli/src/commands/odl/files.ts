import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { counted, Refusal } from '#core';
import type { SourceFile } from '#formats';
import { openInput, saveAs } from '../../files.js';

/** Hands over one file, unpacked. A pipe is copied first, since readers look at the start of a file more than once. */
export async function withFile<T>(path: string, use: (file: SourceFile) => Promise<T>): Promise<T> {
  const [{ openSource }, { name, content }] = await Promise.all([import('#formats'), openInput(path)]);
  const folder = path !== '-' && (await stat(path)).isFile() ? undefined : await mkdtemp(join(tmpdir(), 'lexledger-'));
  const location = folder ? join(folder, 'input') : path;
  try {
    if (folder) await saveAs(location, content);
    else content.destroy();
    const source = await openSource(location, name);
    try {
      const [file, second] = source.files;
      if (file && !second) return await use(file);
      throw new Refusal('invalid', 'not-one-file', `Give one file; ${path} holds ${source.files.length}.`);
    } finally {
      await source.close();
    }
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

/** A script's text, however it was saved, with what there is to say of its encoding. */
export async function readSource(path: string, encoding?: string) {
  const [{ openText }, { SCRIPT_LIMITS }] = await Promise.all([import('#formats'), import('#odl/language')]);
  return withFile(path, async (file) => {
    const opened = await openText(file, encoding);
    let source = '';
    for await (const lines of opened.lines()) {
      source += lines.map(({ text }) => `${text}\n`).join('');
      if (source.length <= SCRIPT_LIMITS.characters) continue;
      const message = `A script may have ${counted(SCRIPT_LIMITS.characters, 'character')}.`;
      throw new Refusal('too-large', 'odl-too-large', message);
    }
    return { source, warnings: opened.warnings };
  });
}
