import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { counted } from '#core';
import type { TaggedFile, TrainingResult } from '#corpus';
import { saveAs } from '../../files.js';
import { asOfOption, changing, encodingOption, outputOption, type Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { change, withFile } from '../writes.js';

const VARIETY = 'the language of the sentences (default: English)';

export function addTaggingCommands(text: Parent, session: Session): void {
  changing(text, 'train <file>', 'learn weighted rules, words and lemmas from a tagged CoNLL-U file')
    .option('--approver <label>', 'on whose authority; replaces what it had learned (default: training)')
    .option('--variety <variety>', VARIETY)
    .addOption(encodingOption())
    .action((path, options) =>
      change<TrainingResult>(
        session,
        options,
        async (call) => session.api.job('text-trainings', await withFile(session, path, call)),
        describeTraining,
      ),
    );

  text
    .command('tag <file>')
    .description('fill in the lemma, class and features of each word of a CoNLL-U file')
    .option('--variety <variety>', VARIETY)
    .addOption(encodingOption())
    .addOption(asOfOption())
    .addOption(outputOption())
    .action(async (path, { output, ...options }) => {
      const call = await withFile(session, path, { query: options });
      const tagged = await session.api.json<TaggedFile>('POST', 'text-taggings', call);
      const { revision, content } = tagged;
      if (output !== undefined && output !== '-') {
        await saveAs(output, Readable.from(content));
        session.print({ revision, path: output }, () => `Wrote ${output}, as of revision ${revision}.`);
      } else if (session.options.json) session.print(tagged, () => '');
      else await pipeline(Readable.from(content), process.stdout, { end: false });
    });
}

function describeTraining({ words, learned }: TrainingResult): string {
  return `Learned ${counted(learned.rules, 'rule')} and ${counted(learned.words, 'word')} from ${counted(words, 'token')}.`;
}
