import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FULL } from './full.js';

/** The path of a real dictionary in `../shared/data`. Those files belong to others, so tests read them in place. */
export function sharedData(name: string): string {
  return fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
}

/** A test of a full run that is given the path of such a file. Otherwise it is reported as skipped, with the reason. */
export function itWithSharedData(title: string, name: string, test: (path: string) => Promise<void>): void {
  const path = sharedData(name);
  const obstacle = !FULL ? 'FULL is not 1' : !existsSync(path) && `../shared/data/${name} is absent`;
  if (obstacle) it.skip(`${title} (skipped: ${obstacle})`, () => test(path));
  else it(title, () => test(path));
}
