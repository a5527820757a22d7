import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { counted } from '#core';
import type { TaggedFile, TrainingResult } from '#corpus';
import { openInput, saveAs } from '../../files.js';
import { asOfOption, changing, type Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';

const VARIETY = 'the language of the sentences (default: English)';
const ENCODING = 'for a file in a legacy code page, such as windows-1250';

export function addTaggingCommands(text: Parent, session: Session): void {
  changing(text, 'train <file>', 'learn weighted rules, words and lemmas from a tagged CoNLL-U file')
    .option('--approver <label>', 'on whose authority; replaces what it had learned (default: training)')
    .option('--variety <variety>', VARIETY)
    .option('--encoding <name>', ENCODING)
    .action(async (path, options) => {
      let result: TrainingResult | undefined;
      await change(session, options, async (call) => {
        const { name, content } = await openTreebank(session, path);
        const upload = { ...call, query: { ...call.query, name }, body: content };
        return (result = await session.api.job<TrainingResult>('text-trainings', upload));
      });
      if (result && !session.options.json) session.print(result, describeTraining);
    });

  text
    .command('tag <file>')
    .description('fill in the lemma, class and features of each word of a CoNLL-U file')
    .option('--variety <variety>', VARIETY)
    .option('--encoding <name>', ENCODING)
    .addOption(asOfOption())
    .option('-o, --output <path>', 'where to write (default: standard output)')
    .action(async (path, { output, ...options }) => {
      const { name, content: body } = await openTreebank(session, path);
      const tagged = await session.api.json<TaggedFile>('POST', 'text-taggings', { query: { ...options, name }, body });
      const { revision, content } = tagged;
      if (output !== undefined && output !== '-') {
        await saveAs(output, Readable.from(content));
        session.print({ revision, path: output }, () => `Wrote ${output}, as of revision ${revision}.`);
      } else if (session.options.json) session.print(tagged, () => '');
      else await pipeline(Readable.from(content), process.stdout, { end: false });
    });
}

function openTreebank(session: Session, path: string) {
  session.file = path === '-' ? 'stdin' : path;
  return openInput(path);
}

function describeTraining({ words, learned }: TrainingResult): string {
  return `Learned ${counted(learned.rules, 'rule')} and ${counted(learned.words, 'word')} from ${counted(words, 'token')}.`;
}
