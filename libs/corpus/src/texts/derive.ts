import type { CopyRow, Transaction } from '#database';
import { held } from '#ledger';
import type { DocumentRow } from '#lexicon';
import { idsIn } from '../codes/index.js';
import type { Token } from '../encoding/units.js';
import { sentencesIn } from './stored.js';
import { fold, indexed, PASSAGE, TEXT, type Passage } from './text.js';

const MANY_UNITS = 5000;

const insertTexts = (condition: string) => `
  insert into texts (id, added, removed, name, approver, variety, sentences, units, dictionary)
  select id, added, removed, key, owner, content->>'variety', (content->'sentences')::int, (content->'units')::int,
         (content->'dictionary')::int
  from documents where kind = '${TEXT}' and ${condition}`;

/** Without their content, which a cursor would read a thousand at a time. */
const passagesWhere = (condition: string) => `
  select p.owner, p.key, p.added, p.removed,
         (select id from texts t where t.name = split_part(p.key, '/', 1) and ${held('t', 'p.added')}) as id
  from documents p where p.kind = '${PASSAGE}' and ${condition} order by p.added, p.key`;

const CONTENT = `select content from documents where kind = '${PASSAGE}' and owner = $1 and key = $2 and added = $3`;

const GONE = `
  select (select id from texts t where t.name = split_part(p.key, '/', 1) and ${held('t', '$1 - 1')}) as id,
         (p.content->'firstSentence')::int as first, jsonb_array_length(p.content->'sentences') as count
  from documents p where p.kind = '${PASSAGE}' and p.removed = $1`;

const IN_PASSAGE = 'text_id = $2 and sentence >= $3 and sentence < $4 and removed is null';
const CLOSE = `
  with sentences as (update text_sentences set removed = $1 where ${IN_PASSAGE})
  update text_units set removed = $1 where ${IN_PASSAGE}`;

const SENTENCES = 'text_sentences (text_id, added, removed, sentence, passage, start, stop, content)';
const UNITS = `text_units (text_id, added, removed, sentence, position, start, stop, kind, surface, folded, known,
  variety, id, descr, lemma, root, class, form, prefix, ending, feature, part_forms, part_lemmas, part_roots)`;

const ATTEST = `
  insert into lexical_units (variety, id, descr, lemma, spelling, root, class, form, prefix, ending, feature, listed)
  select *, false from jsonb_to_recordset($1) as u (variety text, id int, descr smallint, lemma text, spelling text,
    root text, class text, form text, prefix text, ending text, feature text)
  on conflict do nothing`;

/** Makes the rows for what one revision did to texts. Nothing is encoded again: the passages hold their encoding. */
export async function deriveRevision(transaction: Transaction, revision: number): Promise<void> {
  const gone = await transaction.rows<{ id: number; first: number; count: number }>(GONE, [revision]);
  for (const { id, first, count } of gone) await transaction.run(CLOSE, [revision, id, first, first + count]);
  await transaction.run(
    `update texts set removed = $1 where removed is null
     and id in (select id from documents where kind = '${TEXT}' and removed = $1)`,
    [revision],
  );
  await transaction.run(insertTexts('added = $1'), [revision]);
  await derivePassages(transaction, 'p.added = $1', revision);
}

export async function rederive(transaction: Transaction, approver: string): Promise<void> {
  for (const table of ['text_units', 'text_sentences']) {
    await transaction.run(`delete from ${table} where text_id in (select id from texts where approver = $1)`, [
      approver,
    ]);
  }
  await transaction.run('delete from texts where approver = $1', [approver]);
  await transaction.run(insertTexts('owner = $1'), [approver]);
  await derivePassages(transaction, 'p.owner = $1', approver);
}

type Version = Pick<DocumentRow, 'id' | 'owner' | 'key' | 'added' | 'removed'>;

async function derivePassages(transaction: Transaction, condition: string, value: unknown): Promise<void> {
  let units = 0;
  for await (const versions of transaction.cursor<Version>(passagesWhere(condition), [value])) {
    for (const version of versions) {
      const { content } = await transaction.one<{ content: Passage }>(CONTENT, [
        version.owner,
        version.key,
        version.added,
      ]);
      units += await derivePassage(transaction, version, content);
    }
  }
  // The ledger renews the statistics after many events, but one event makes a thousand rows.
  if (units > MANY_UNITS) {
    await transaction.run(
      'set local default_statistics_target = 25; analyze (skip_locked) texts, text_sentences, text_units',
    );
  }
}

async function derivePassage(sql: Transaction, { id: text, added, removed }: Version, passage: Passage) {
  const { variety, readings } = passage;
  const ids = await idsIn({ sql, revision: added }, passage);
  const coded = readings.map(
    ([, spelling, lemma, wordClass, form, , root, prefix, ending, , , feature, , descr], index) => ({
      ...{ variety, id: ids[index] ?? null, descr, lemma: indexed(lemma), root: indexed(root), class: wordClass },
      ...{ form, prefix, ending, feature, spelling: indexed(spelling) },
    }),
  );
  const codedValues = coded.map((each) => Object.values(each).slice(0, -1));

  const sentences = sentencesIn(passage);
  const units = sentences.flatMap(({ number, units }, inPassage) =>
    units.map(({ start, end, kind, text: surface, reading, parts }, index): CopyRow => [
      ...[text, added, removed, number, index + 1, start, end, kind, surface, fold(surface), String(reading.known)],
      ...(codedValues[passage.sentences[inPassage]?.[2][index]?.[2] ?? -1] ?? []),
      arrayOf(parts, (part) => fold(part.text)),
      arrayOf(parts, (part) => indexed(part.reading.lemma)),
      arrayOf(parts, (part) => indexed(part.reading.root)),
    ]),
  );
  await sql.copy(SENTENCES, [
    sentences.map((each) => [text, added, removed, each.number, passage.number, each.start, each.end, each.text]),
  ]);
  await sql.copy(UNITS, [units]);
  await sql.run(ATTEST, [JSON.stringify(coded.filter(({ id }) => id !== null))]);
  return units.length;
}

function arrayOf(parts: Token[] | undefined, valueOf: (part: Token) => string): string | null {
  return parts ? `{${parts.map((part) => `"${valueOf(part).replace(/["\\]/g, '\\$&')}"`).join()}}` : null;
}
