import { text as readAll } from 'node:stream/consumers';
import { problem, quoted, Refusal } from '#core';
import type { Document } from '#lexicon';
import type { LinkedDefinition, LinkedLexeme } from '#paradigms';
import { route } from '../../api.js';
import { asOfOption, changing, whole, type Parent } from '../../options.js';
import { table } from '../../output.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';

export function addDefinitionsCommands(paradigm: Parent, session: Session): void {
  const { api } = session;

  paradigm
    .command('definitions <word>')
    .description('show the definitions that a word’s lexemes link to')
    .requiredOption('--variety <variety>', 'of the word')
    .option('--approver <label>', 'only this approver’s lexemes')
    .option('--html', 'render their markup')
    .addOption(asOfOption())
    .action(async (text, { variety, approver, html, asOf }) => {
      const lexemes = await api.all<Document>('documents', { kind: 'lexeme', text, variety, owner: approver, asOf });
      if (lexemes.length === 0) {
        throw new Refusal('not-found', 'unknown-lexeme', `There is no lexeme ${quoted(text)} in ${variety}.`);
      }
      const entries = [];
      for (const { id, owner, title } of lexemes) {
        const definitions = await api.all<LinkedDefinition>(route`lexemes/${id}/definitions`, { asOf });
        entries.push({ lexeme: id, approver: owner, title, definitions });
      }
      session.print(entries, (all) =>
        all.flatMap(({ lexeme, approver, title, definitions }) => [
          `lexeme ${lexeme}  ${approver}  ${title}`,
          ...definitions.flatMap((definition) => describeDefinition(definition, html)),
        ]),
      );
    });

  paradigm
    .command('linked')
    .description('list the lexemes that link to a meaning’s definitions')
    .argument('<meaning>', 'its ID', whole(1))
    .addOption(asOfOption())
    .action(async (id, query) =>
      session.print(await api.all<LinkedLexeme>(route`meanings/${id}/lexemes`, query), (lexemes) =>
        table(
          lexemes.map(({ id, approver, variety, form, description }) => [id, approver, variety, form, description]),
        ),
      ),
    );

  changing(paradigm, 'abbreviations <file>', 'replace an approver’s abbreviations with a file’s SHORT⇥EXPANSION lines')
    .requiredOption('--approver <label>', 'whose definitions use them')
    .action(async (path, { approver, ...terms }) => {
      const body = { abbreviations: parseAbbreviations(await readAll((await session.open(path)).content)) };
      await change(session, terms, (call) =>
        api.json('PUT', route`approvers/${approver}/abbreviations`, { ...call, body }),
      );
    });
}

function describeDefinition({ approver, meaning, text, html, footnotes, problems }: LinkedDefinition, asHtml = false) {
  const heading = `    ${approver}, meaning ${meaning}:`;
  if (!asHtml) return [`${heading} ${text}`];
  return [
    `${heading} ${html}`,
    ...footnotes.map((note) => `        [${note.number}] ${note.html}`),
    ...problems.map(({ message }) => `        warning: ${message}`),
  ];
}

function parseAbbreviations(text: string) {
  const rows = text
    .split('\n')
    .flatMap((line, index) => (line.trim() ? { line: index + 1, cells: line.trim().split('\t') } : []));
  const message = 'Give an abbreviation and its expansion, with a tab between them.';
  const faulty = rows.filter(({ cells }) => cells.length !== 2);
  Refusal.throwIfAny(
    'invalid',
    faulty.map(({ line }) => problem('invalid-line', message, { line })),
  );
  return rows.map(({ cells: [short, expansion] }) => ({ short, expansion }));
}
