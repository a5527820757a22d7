import { counted } from '#core';
import type { Explanation, ShownSentence, TextAnalysis, TextSummary } from '#corpus';
import type { ChangeResult } from '#lexicon';
import { route } from '../../api.js';
import { asOfOption, changing, encodingOption, whole, type Parent, type Terms } from '../../options.js';
import { table, tellProblems } from '../../output.js';
import { listing } from '../../paging.js';
import type { Session } from '../../session.js';
import { download } from '../download.js';
import { change, withTerms } from '../writes.js';
import { describeChoices, describeSentence } from './analysis.js';

export function addTextsCommands(text: Parent, session: Session): void {
  changing(text, 'add <file>', 'encode a plain text against the lexicon, and record both')
    .option('--name <name>', 'what to call it (default: the file’s name)')
    .option('--approver <label>', 'on whose authority; made if it is new (default: texts)')
    .option('--variety <variety>', 'its language (default: English)')
    .addOption(encodingOption())
    .action((path, { name, ...options }) =>
      change(session, options, async (call) => {
        const input = await session.open(path);
        return session.api.job(route`texts/${name ?? input.name}`, { ...call, method: 'PUT', body: input.content });
      }),
    );

  listing(text, 'list', 'list the texts')
    .option('--approver <label>', 'only this approver’s')
    .option('--variety <variety>', 'only those in this variety')
    .addOption(asOfOption())
    .action((options) => session.list('texts', options, describeTexts));

  listing(text, 'show <name>', 'show a text’s analysis, or give the text back')
    .option('--from <sentence>', 'begin with this sentence', whole(1))
    .option('--original', 'write the bytes that were added')
    .option('-o, --output <path>', 'with --original: where to write (default: standard output)')
    .addOption(asOfOption())
    .action(async (name, { original, output, asOf, ...options }) => {
      if (original || output) return download(session, route`texts/${name}/original`, { asOf }, output);
      await session.list<ShownSentence>(route`texts/${name}/sentences`, { asOf, ...options }, (sentences) =>
        sentences.flatMap(describeSentence),
      );
    });

  text
    .command('explain')
    .description('show the rules behind each choice in a sentence, as they were when it was encoded')
    .argument('<name>')
    .argument('<sentence>', 'its number, from 1', whole(1))
    .addOption(asOfOption())
    .action(async (name, sentence, query) => {
      const explained = await session.api.get<Explanation>(
        route`texts/${name}/sentences/${sentence}/explanation`,
        query,
      );
      session.print(explained, ({ dictionary, rules }) => [
        ...describeSentence(explained),
        `By the dictionary of revision ${dictionary}:`,
        ...describeChoices(explained, rules),
      ]);
    });

  text
    .command('analyze <words>')
    .description('encode a short text, and record nothing')
    .option('--variety <variety>', 'its language (default: English)')
    .option('--explain', 'show the rules behind each choice')
    .addOption(asOfOption())
    .action(async (words, { asOf, ...body }) => {
      const call = { query: { asOf }, body: { ...body, text: words } };
      session.print(await session.api.json<TextAnalysis>('POST', 'text-analyses', call), ({ sentences }) =>
        sentences.flatMap((sentence) => [...describeSentence(sentence), ...describeChoices(sentence)]),
      );
    });

  changing(text, 'encode [name]', 'encode a text by the present dictionary, recording only what differs')
    .option('--all', 'every text, each in a commit of its own')
    .action((name, { all, ...options }, command) => {
      if ((name === undefined) === (all === undefined)) command.error('error: name one text, or give --all');
      if (name === undefined) return encodeAll(session, options);
      return change(session, options, (call) => session.api.job(route`texts/${name}/encodings`, call));
    });

  changing(text, 'retract <name>', 'retract a text; its history and its codes stay').action((name, options) =>
    change(session, options, (call) => session.api.job(route`texts/${name}`, { ...call, method: 'DELETE' })),
  );
}

async function encodeAll(session: Session, { idempotencyKey, ...options }: Terms): Promise<void> {
  const texts: (ChangeResult & { name: string })[] = [];
  for (const { name } of await session.api.all<TextSummary>('texts', {})) {
    const { query, headers } = withTerms({
      ...options,
      idempotencyKey: idempotencyKey && `${idempotencyKey} ${texts.length}`,
    });
    const result = await session.api.job<ChangeResult>(route`texts/${name}/encodings`, { query, headers });
    tellProblems(result.problems, name);
    texts.push({ ...result, name, preview: undefined });
  }
  const revision = texts.findLast((each) => each.revision !== null)?.revision ?? null;
  const changed = texts.filter(({ documents }) => documents !== undefined);
  const verb = options.dryRun ? 'would change' : options.propose ? 'proposed for change' : 'changed';
  session.print({ revision, texts }, () => [
    ...changed.map(({ name, documents }) => `${name}: ${counted(documents?.passage?.asserted ?? 0, 'passage')}`),
    `${changed.length} of ${counted(texts.length, 'text')} ${verb}.`,
  ]);
}

function describeTexts(texts: TextSummary[]): string | string[] {
  if (texts.length === 0) return 'There are no texts.';
  return table([
    ['SENTENCES', 'UNITS', 'VARIETY', 'DICTIONARY', 'APPROVER', 'NAME'],
    ...texts.map((each) => [each.sentences, each.units, each.variety, each.dictionary, each.approver, each.name]),
  ]);
}
