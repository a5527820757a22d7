import { Option } from '@commander-js/extra-typings';
import { counted, quoted } from '#core';
import type { Page } from '#ledger';
import type { TranslatedList, Translation } from '#lexicon';
import { asOfOption, collecting, outputOption, whole, type Parent } from '../options.js';
import { table, tell, type Cell } from '../output.js';
import { pagingOptions, tellOfMore } from '../paging.js';
import type { Session } from '../session.js';
import { download } from './download.js';
import { readTexts } from './read-texts.js';

const TEXTS_PER_REQUEST = 1000;
const PIVOTS_IN_A_ROW = 3;

export function addTranslationCommands(program: Parent, session: Session): void {
  const [limit, after, all] = pagingOptions();
  translating(program, 'translate <text>', 'list the translations and synonyms of an expression, best first')
    .option('--to <variety>', 'the variety wanted (default: all)')
    .option('--evidence', 'show the meanings or paths behind each')
    .addOption(limit)
    .addOption(after)
    .addOption(all)
    .action(async (text, options) => {
      const page = await session.api.page<Page<Translation>>('translations', { text, ...options });
      const translations = page.items;
      session.print(translations, (found) => {
        const evidence = found.map((each) => (options.evidence ? describeEvidence(each) : []));
        return table(found.map(rowOf)).flatMap((row, index) => [row, ...(evidence[index] ?? [])]);
      });
      if (translations.length === 0) {
        const [kind, other] =
          options.distance === 2
            ? ['inferred translation', '--distance 1 for a direct one']
            : ['translation', '--distance 2 to infer one'];
        tell(`No ${kind} of ${quoted(text)}. Try ${other}, or "lexledger search" to check its spelling.`);
      }
      const lemmas = [...new Set(translations.flatMap(({ lemma }) => lemma ?? []))];
      if (lemmas.length > 0) tell(`Translating ${quoted(text)} as a form of ${lemmas.map(quoted).join(' or ')}.`);
      tellOfMore(page);
    });

  translating(program, 'translate-list <file>', 'translate each line of a UTF-8 file, or of - (standard input)')
    .option('--to <variety>', 'the variety wanted (default: all; needed at distance 2)')
    .option('-n, --limit <n>', 'at most this many translations of each, up to 100', whole(1, 100), 10)
    .action(async (path, options) => {
      const texts = await readTexts((session.file = path));
      const items: TranslatedList['items'] = [];
      let asOf: string | number | undefined = options.asOf;
      do {
        const call = { query: { ...options, asOf }, body: { texts: texts.splice(0, TEXTS_PER_REQUEST) } };
        const answer: TranslatedList = await session.api.json('POST', 'translations', call);
        items.push(...answer.items);
        asOf = answer.revision;
      } while (texts.length > 0);
      session.print(items, () =>
        items.map(({ text, translations }) => `${text}\t${translations.map((each) => each.text).join(' | ')}`),
      );
    });

  translating(program, 'dictionary', 'write a whole bilingual dictionary, inferred unless --distance is 1')
    .requiredOption('--to <variety>', 'the variety of the translations')
    .option('--format <format>', 'scores (CSV, the default), or any format of `export`')
    .option('--best <n>', 'at most this many translations of each headword', whole(1, 1000))
    .addOption(outputOption())
    .action(({ output, ...query }) => download(session, 'dictionary', query, output));
}

/** Adds a command with the options that every way of translating shares. */
function translating<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return parent
    .command(usage)
    .description(description)
    .requiredOption('--from <variety>', 'the variety to translate from: ron-000, ron, ro or Romanian')
    .option('--distance <n>', '1 is direct; 2 is inferred through one pivot', whole(1, 2))
    .addOption(new Option('--scoring <kind>', 'PanLex’s score at distance 2').choices(['geometric', 'arithmetic']))
    .addOption(new Option('--order <by>', 'at distance 2: our weight, or PanLex’s score').choices(['weight', 'score']))
    .option('--approver <label>', 'only this approver; may be repeated', collecting(String))
    .option('--min-quality <n>', 'only approvers of at least this quality', whole(0, 9))
    .option('--licenses <a,b>', 'only approvers with one of these licences, such as cc,nr')
    .option('--word-classes <a,b>', 'only as one of these word classes, such as noun,verb')
    .addOption(asOfOption());
}

function rowOf(translation: Translation): Cell[] {
  const { variety, score, weight, approvers, lemma, pivots, pivotCount = 0 } = translation;
  const text = lemma === undefined ? translation.text : `${translation.text}  for ${lemma}`;
  if (!pivots) return [variety, score, approvers.join(', '), text];
  const named = pivots.slice(0, PIVOTS_IN_A_ROW).map((pivot) => `${pivot.text} (${pivot.variety})`);
  const more = pivotCount > named.length ? ` and ${pivotCount - named.length} more` : '';
  const ending = `${text}  via ${named.join(', ')}${more}`;
  return [variety, `weight ${(weight ?? 0).toFixed(2)}`, `score ${score}`, approvers.join(', '), ending];
}

function describeEvidence({ meanings = [], meaningCount, paths = [], pathCount }: Translation): string[] {
  const cite = ({ meaning, approver }: (typeof meanings)[number]) => `meaning ${meaning} of ${approver}`;
  const lines = [
    ...meanings.map(cite),
    ...paths.map(({ first, pivot, second }) => `${cite(first)} → ${pivot.text} (${pivot.variety}) → ${cite(second)}`),
  ];
  const unshown = (meaningCount ?? pathCount ?? 0) - lines.length;
  return [...lines, ...(unshown > 0 ? [`and ${counted(unshown, 'other')}`] : [])].map((line) => `  ${line}`);
}
