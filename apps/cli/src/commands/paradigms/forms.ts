import { Option } from '@commander-js/extra-typings';
import { quoted, Refusal } from '#core';
import type { Page } from '#ledger';
import type { Analysis, ReportedLexeme, ShownParadigm } from '#paradigms';
import { asOfOption, outputOption, varietyOption, type Parent } from '../../options.js';
import { table, tell } from '../../output.js';
import { listing, SCREENFUL } from '../../paging.js';
import type { Session } from '../../session.js';
import { download } from '../download.js';
import { analyzeFile } from './analyze-file.js';

const approverOption = () => new Option('--approver <label>', 'only this approver’s lexemes');
const diacriticsOption = () =>
  new Option('--diacritics <rule>', 'auto ignores them unless the word has one').choices(['auto', 'exact', 'ignore']);

export function addFormsCommands(paradigm: Parent, session: Session): void {
  const { api } = session;

  paradigm
    .command('show <lemma>')
    .description('show the paradigm of each lexeme that has this base form')
    .addOption(varietyOption('whose forms'))
    .addOption(approverOption())
    .addOption(asOfOption())
    .action(async (text, options) => {
      const paradigms = await api.all<ShownParadigm>('paradigms', { text, ...options });
      if (paradigms.length === 0) tell(`No lexeme is ${quoted(text)}. "paradigm analyze" finds the lemma of a form.`);
      session.print(paradigms, () => paradigms.flatMap(describeParadigm));
    });

  paradigm
    .command('analyze [word]')
    .description('give the lemmas and inflections of a word')
    .addOption(varietyOption('whose forms'))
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

  listing(paradigm, 'search <text>', 'find inflected forms, the closest spelling first', SCREENFUL)
    .addOption(varietyOption('whose forms'))
    .option('--suffix', 'find the forms that end in the text')
    .addOption(diacriticsOption())
    .addOption(asOfOption())
    .action(async (text, options) => {
      const page = await api.page<Page<Analysis>>('forms', { text, ...options });
      if (page.items.length === 0) tell(`No form matches ${quoted(text)}.`);
      session.printPage(page, ({ items }) => table(items.map(rowOf)));
    });

  paradigm
    .command('word-list')
    .description('write every inflected form, one on each line')
    .addOption(varietyOption('whose forms'))
    .addOption(approverOption())
    .option('--listed', 'only the forms that are flagged for the word list')
    .addOption(outputOption())
    .addOption(asOfOption())
    .action(({ output, ...query }) => download(session, 'word-list', query, output));

  listing(paradigm, 'report', 'list the lexemes that need an editor’s attention', SCREENFUL)
    .option('--concerns <a,b>', 'only some of: comment, missing-accent, needless-accent, temporary-model')
    .option('--variety <variety>', 'only in this variety')
    .addOption(approverOption())
    .addOption(asOfOption())
    .action(async (options) => {
      const page = await api.page<Page<ReportedLexeme>>('lexeme-report', options);
      if (page.items.length === 0) tell('No lexeme needs attention.');
      session.printPage(page, ({ items }) => items.flatMap(describeConcerns));
    });
}

function describeConcerns({ accented, description, variety, approver, concerns, comment }: ReportedLexeme): string[] {
  const heading = `${named(accented, description)}  ${variety}, ${approver}: ${concerns.join(', ')}`;
  return comment === null ? [heading] : [heading, `    ${comment}`];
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
