import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a real dictionary in `../shared/data`. Those files belong to others, so tests read them in place. */
export function sharedData(name: string): string {
  return fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
}

/** A test that is given the path of such a file, and is reported as skipped, with the reason, where it is absent. */
export function itWithSharedData(title: string, name: string, test: (path: string) => Promise<void>): void {
  const path = sharedData(name);
  if (existsSync(path)) it(title, () => test(path));
  else it.skip(`${title} (skipped: ../shared/data/${name} is absent)`, () => test(path));
}
