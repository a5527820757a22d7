import { Option } from '@commander-js/extra-typings';
import { quoted, Refusal } from '#core';
import type { Analysis, ReportedLexeme, ShownParadigm } from '#paradigms';
import { asOfOption, withPaging, type Parent } from '../../options.js';
import { table, tell } from '../../output.js';
import type { Session } from '../../session.js';
import { download } from '../download.js';
import { printPage } from '../pages.js';
import { analyzeFile } from './analyze-file.js';

const varietyOption = () => new Option('--variety <variety>', 'ron-000, ron, ro or Romanian').makeOptionMandatory();
const approverOption = () => new Option('--approver <label>', 'only this approver’s lexemes');
const diacriticsOption = () =>
  new Option('--diacritics <rule>', 'auto ignores them unless the word has one').choices(['auto', 'exact', 'ignore']);

export function addFormsCommands(paradigm: Parent, session: Session): void {
  const { api } = session;

  paradigm
    .command('show <lemma>')
    .description('show the paradigm of each lexeme that has this base form')
    .addOption(varietyOption())
    .addOption(approverOption())
    .addOption(asOfOption())
    .action(async (text, options) => {
      const paradigms = await api.all<ShownParadigm>('paradigms', { text, ...options });
      if (paradigms.length === 0) tell(`No lexeme is ${quoted(text)}. \`paradigm analyze\` finds the lemma of a form.`);
      session.print(paradigms, () => paradigms.flatMap(describeParadigm));
    });

  paradigm
    .command('analyze [word]')
    .description('give the lemmas and inflections of a word')
    .addOption(varietyOption())
    .option('--file <path>', 'analyse each line of a UTF-8 file, or of - (standard input)')
    .addOption(diacriticsOption())
    .addOption(asOfOption())
    .action(async (word, { file, ...query }) => {
      if (word !== undefined && file === undefined) {
        const analyses = await api.all<Analysis>('analyses', { word, ...query });
        if (analyses.length === 0) tell(`${quoted(word)} is not a form of any lexeme.`);
        session.print(analyses, () => table(analyses.map(rowOf)));
      } else if (word === undefined && file !== undefined) {
        await analyzeFile(session, file, query);
      } else throw new Refusal('malformed', 'invalid-usage', 'Give either a word or --file.');
    });

  withPaging(paradigm, 'search <text>', 'find inflected forms, the closest spelling first')
    .addOption(varietyOption())
    .option('--suffix', 'find the forms that end in the text')
    .addOption(diacriticsOption())
    .addOption(asOfOption())
    .action(async (text, { limit, after, all, ...query }) => {
      const page = await api.page<Analysis>('forms', { text, ...query }, { limit, after, all });
      if (page.items.length === 0) tell(`No form matches ${quoted(text)}.`);
      printPage(session, page, (analysis) => [rowOf(analysis).join('\t')]);
    });

  paradigm
    .command('word-list')
    .description('write every inflected form, one on each line')
    .addOption(varietyOption())
    .addOption(approverOption())
    .option('--listed', 'only the forms that are flagged for the word list')
    .option('-o, --output <path>', 'where to write (default: standard output)')
    .addOption(asOfOption())
    .action(({ output, ...query }) => download(session, 'word-list', query, output));

  withPaging(paradigm, 'report', 'list the lexemes that need an editor’s attention')
    .option('--concerns <a,b>', 'only some of: comment, missing-accent, needless-accent, temporary-model')
    .option('--variety <variety>', 'only in this variety')
    .addOption(approverOption())
    .addOption(asOfOption())
    .action(async ({ limit, after, all, ...query }) => {
      const page = await api.page<ReportedLexeme>('lexeme-report', query, { limit, after, all });
      if (page.items.length === 0) tell('No lexeme needs attention.');
      printPage(session, page, ({ accented, description, variety, approver, concerns, comment }) => [
        `${named(accented, description)}  ${variety}, ${approver}: ${concerns.join(', ')}`,
        ...(comment === null ? [] : [`    ${comment}`]),
      ]);
    });
}

function named(text: string, description: string | null): string {
  return description === null ? text : `${text} (${description})`;
}

function rowOf({ accented, lemma, homonym, type, tags, approver }: Analysis): string[] {
  return [accented, named(lemma, homonym), type, tags, approver];
}

function describeParadigm({ accented, description, approver, lexeme, tables }: ShownParadigm): string[] {
  const lines = tables.flatMap(({ type, number, restrictions, participle, cells }) => {
    const rows = cells.map(({ inflection, description, forms }) => [
      description ?? inflection,
      forms.map((form) => (form.recommended ? form.accented : `(${form.accented})`)).join(', ') || '—',
    ]);
    const restricted = restrictions && `, restricted to ${restrictions}`;
    const heading = participle ? `participle, as ${type}` : `model ${type} ${number}${restricted}`;
    return [`  ${heading}`, ...table(rows).map((line) => `    ${line}`)];
  });
  const body = lines.length > 0 ? lines : ['  It has no paradigm yet.'];
  return [`${named(accented, description)}  lexeme ${lexeme} of ${approver}`, ...body];
}
