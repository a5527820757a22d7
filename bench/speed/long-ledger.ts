import { medians, timed, timeRatio, type Effort, type Figure } from '../figures.js';
import { serve, withFolder, type Store } from '../store.js';
import { Editor } from './editor.js';
import { APPROVER, firstImport } from './imports.js';
import { CLIENTS } from './load.js';
import { parseWordNet, writeWordNet } from './wordnet-editions.js';

const COMMITS = 10_000;
const TURNS = 100;
const STARTS_PER_ROUND = 3;

/** Start-up should not grow at all. This allows for the noise of starting two processes. */
const MOST_TIMES_START = 1.2;

/** WordNet and many more commits by its approver, beside a store that holds only an approver. */
export function longLedger({ rounds, scale }: Effort): Promise<Figure[]> {
  const commits = Math.ceil(COMMITS * scale);
  return withFolder(async (long) => {
    const wordnet = await writeWordNet(long, scale);
    await serve(long, async (store) => {
      await firstImport(store, wordnet, (await parseWordNet(wordnet)).length);
      await commit(new Editor(store, APPROVER), commits);
    });
    const of = await medians(rounds, () =>
      withFolder(async (empty) => {
        await serve(empty, (store) => store.run('approver', 'add', APPROVER));
        const starts = await medians(STARTS_PER_ROUND, async () => ({
          longStart: await timeStart(long),
          shortStart: await timeStart(empty),
        }));
        const edits = await serve(long, async (one) => (await serve(empty, (other) => timeEdits(one, other))).result);
        return { ...starts, ...edits.result };
      }),
    );
    const after = `after ${commits.toLocaleString('en')} commits`;
    return [
      timeRatio(`One edit to the largest approver, ${after}`, of.longEdit, 'empty store', of.emptyEdit, 2),
      timeRatio(`Start-up ${after}`, of.longStart, 'one commit', of.shortStart, MOST_TIMES_START),
    ];
  });
}

async function commit(editor: Editor, commits: number): Promise<void> {
  let left = commits;
  const client = async () => {
    while (left-- > 0) await editor.send(editor.newMeaning());
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
}

async function timeStart(folder: string): Promise<number> {
  return (await serve(folder, ({ startSeconds }) => Promise.resolve(startSeconds))).result;
}

/** Both servers have just started, and they take turns, so that neither is the warmer. */
async function timeEdits(long: Store, empty: Store) {
  const [inLong, inEmpty] = [new Editor(long, APPROVER), new Editor(empty, APPROVER)];
  const time = async (editor: Editor) => (await timed(() => editor.send(editor.newMeaning()))).seconds;
  return medians(TURNS, async () => ({ longEdit: await time(inLong), emptyEdit: await time(inEmpty) }));
}
