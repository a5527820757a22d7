import { counted } from '#core';
import type { LearnResult } from '#paradigms';
import { route } from '../../api.js';
import { openInput } from '../../files.js';
import { changing, type Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';

const ENCODING = 'for a file in a legacy code page, such as windows-1250';

export function addLearningCommands(paradigm: Parent, session: Session): void {
  changing(paradigm, 'learn <file>', 'learn models and lexemes from lemma⇥form⇥tags rows, as in UniMorph')
    .requiredOption('--variety <variety>', 'the language of the rows')
    .requiredOption('--approver <label>', 'on whose authority; made if it is new')
    .option('--encoding <name>', ENCODING)
    .option('--add', 'only add; keep the lexemes and forms that the file lacks')
    .option('--skip-invalid', 'learn the sound rows, and list the others')
    .option('--force', 'allow the file to drop more than half of the approver’s lexemes')
    .action(async (path, { approver, ...options }) => {
      let result: LearnResult | undefined;
      await change(session, options, async (call) => {
        const { name, content } = await openRows(session, path);
        const upload = { ...call, query: { ...call.query, name }, body: content };
        return (result = await session.api.job<LearnResult>(route`approvers/${approver}/inflection-tables`, upload));
      });
      if (result && !session.options.json) session.print(result, describeLearning);
    });
}

function openRows(session: Session, path: string) {
  session.file = path === '-' ? 'stdin' : path;
  return openInput(path);
}

function describeLearning({ rows, lemmas, models }: LearnResult): string {
  return `${counted(rows, 'row')} of ${counted(lemmas, 'lemma')}, in ${counted(models, 'model')}.`;
}
