import { groupBy, type VarietyUid } from '#core';
import type { CopyRow, Transaction } from '#database';
import { paradigmOf, withoutAccents, type Grammar, type InflectedForm } from '../engine/index.js';
import { LEXEME } from '../lexemes/lexeme.js';
import { MODEL, MODEL_TYPE } from '../models/model.js';
import { PartialGrammar } from './partial-grammar.js';
import { bare, spelled } from './spelling.js';
import { staleLexemes, type StaleLexeme } from './stale.js';

type Stored = InflectedForm & { lexeme: number; row: string };

// The subquery finds the rows by the key, whatever the statistics say: a rebuild fills this table without any.
const STORED = `
  select f.* from unnest($1::bigint[]) as l (id), lateral (
    select ctid as row, lexeme, model, participle, type, inflection, variant, accented as form, recommended, listed
    from forms where lexeme = l.id and removed is null offset 0) f`;

const TARGET = `forms (lexeme, model, participle, type, inflection, variant, added, recommended, listed, accented,
                       approver, variety, lemma, homonym, text, spelled, bare)`;

const REMOVE = 'update forms set removed = $1 where ctid = any($2::tid[])';

const REVISIONS = `
  select distinct revision from documents, unnest(array[added, removed]) as revision
  where revision is not null and (kind = '${LEXEME}' and owner = $1 or kind in ('${MODEL_TYPE}', '${MODEL}')
    and owner in (select variety from documents where kind = '${LEXEME}' and owner = $1))
  order by revision`;

/** Brings the forms from the revision before to this one. An unchanged form keeps its row. Counts the new ones. */
export async function regenerate(transaction: Transaction, revision: number, approver?: string): Promise<number> {
  let count = 0;
  const grammars = new Map<VarietyUid, PartialGrammar>();
  for await (const batch of staleLexemes(transaction, revision, approver)) {
    for (const [variety, stale] of groupBy(batch, (each) => each.variety)) {
      const partial = grammars.get(variety) ?? (await PartialGrammar.load({ sql: transaction, revision }, variety));
      grammars.set(variety, partial);
      const grammar = await partial.including(stale.flatMap(({ lexeme }) => lexeme?.models ?? []));
      count += await replace(transaction, revision, stale, grammar);
    }
  }
  return count;
}

/** Makes one approver's forms again, with their whole history. */
export async function rederiveForms(transaction: Transaction, approver: string): Promise<void> {
  await transaction.run('delete from forms where approver = $1', [approver]);
  for (const { revision } of await transaction.rows<{ revision: number }>(REVISIONS, [approver])) {
    await regenerate(transaction, revision, approver);
  }
}

async function replace(transaction: Transaction, revision: number, stale: StaleLexeme[], grammar: Grammar) {
  const stored = await transaction.rows<Stored>(STORED, [stale.map(({ id }) => id)]);
  const obsolete = new Map(stored.map((form) => [identityOf(form.lexeme, form), form.row]));
  let count = 0;

  function* added(): Generator<CopyRow> {
    for (const { id, approver, variety, lexeme } of stale) {
      if (!lexeme) continue;
      for (const form of paradigmOf(lexeme, grammar).forms) {
        if (obsolete.size > 0 && obsolete.delete(identityOf(id, form))) continue;
        const { model, participle = '', type, inflection, variant, recommended, listed } = form;
        const text = withoutAccents(form.form);
        count++;
        yield [
          ...[id, model, participle, type, inflection, variant, revision, recommended, listed, form.form],
          ...[approver, variety, lexeme.text, lexeme.description ?? null, text, spelled(text, variety), bare(text)],
        ];
      }
    }
  }
  await transaction.copy(TARGET, [added()]);
  if (obsolete.size > 0) await transaction.run(REMOVE, [revision, [...obsolete.values()]]);
  return count;
}

function identityOf(lexeme: number, form: InflectedForm): string {
  const { model, participle = '', type, inflection, variant, recommended, listed } = form;
  return [lexeme, model, participle, type, inflection, variant, form.form, recommended, listed].join('\t');
}
