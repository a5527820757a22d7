import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { CLI, ENVIRONMENT } from '../support/processes.js';
import { useStore } from '../support/store.js';

const store = useStore();
const BETWEEN = '\u001e';

it('prints what the tutorial says, where … stands for anything', async () => {
  const blocks = [...readFileSync('docs/tutorial.md', 'utf8').matchAll(/```console\n(.*?)```/gs)];
  const steps = blocks.flatMap(([, block]) => block.split(/^\$ /m).slice(1)).map((step) => step.split(/(?<=^.*)\n/));
  const script = steps.map(([command]) => `${command}\nprintf '${BETWEEN}'`).join('\n');
  const { stdout } = await promisify(execFile)('sh', ['-ec', `lexledger() { "$NODE" "$CLI" "$@"; }\n${script}`], {
    env: { ...ENVIRONMENT, NODE: process.execPath, CLI, LEXLEDGER_DATA: store.folder.path },
  });

  const patternOf = (text) => new RegExp(`^${text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll('…', '.+')}$`);
  expect(steps.length).toBeGreaterThan(10);
  expect(stdout.split(BETWEEN).slice(0, -1)).toEqual(
    steps.map(([, printed]) => expect.stringMatching(patternOf(printed))),
  );
});
