import { join } from 'node:path';
import { keepContract, readJson } from '../support/contracts.js';
import { temporaryFolder } from '../support/processes.js';

it('writes a contract only when asked to, and never over a break', async () => {
  const folder = await temporaryFolder();
  const path = join(folder.path, 'words.json');
  const lost = (promised, present) =>
    promised.filter((word) => !present.includes(word)).map((word) => `${word} is gone`);
  const keep = (words, updating) => keepContract(path, words, lost, { updating });
  try {
    await expect(keep(['dog'], false)).rejects.toThrow('npm run contracts');
    await keep(['dog'], true);
    await keep(['dog'], false);
    await expect(keep(['dog', 'cat'], false)).rejects.toThrow('npm run contracts');
    await keep(['dog', 'cat'], true);
    for (const updating of [false, true]) await expect(keep(['cat'], updating)).rejects.toThrow('dog is gone');
    expect(await readJson(path)).toEqual(['dog', 'cat']);
  } finally {
    await folder.remove();
  }
});
