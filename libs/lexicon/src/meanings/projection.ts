import type { EntitySchema } from 'typeorm';
import { prepared, type CopyRow, type Transaction } from '#database';
import type { Committed, Projection } from '#ledger';
import { indexLargeVarieties, VarietySizes } from '../expressions/alphabets.js';
import { degradedKey } from '../expressions/degrade.js';
import { DefinitionWords, indexDefinitions, type Definition } from '../search/definition-words.js';
import { assertionIn, isRetraction, MEANING_EVENTS, meaningId, type MeaningEvent } from './events.js';
import { Assertions, Expressions, usesExpression } from './tables.js';

type Events = Committed<MeaningEvent>;

const APPROVER_IDS = prepared('select label, id from approvers where label = any($1) and removed is null');

const ADD_EXPRESSIONS = prepared(`
  with added as (
    insert into expressions (id, variety, text, degraded)
    select * from json_to_recordset($1) as used (id bigint, variety text, text text, degraded text)
    on conflict do nothing returning variety)
  insert into variety_sizes (variety, expressions) select variety, count(*) from added group by variety
  on conflict (variety) do update set expressions = variety_sizes.expressions + excluded.expressions`);

// The subquery finds each row by the key, whatever the statistics say: a rebuild fills this table without any.
// A fact may come and go more than once in a run of commits, so a retraction ends the last assertion before it.
const RETRACT = `
  with found as materialized (
    select revision, (select a.ctid from assertions a
                      where a.meaning = r.meaning and a.variety = r.variety and a.id < r.serial and a.removed is null
                        and (a.kind, a.text, a.variable, a.value) = (r.kind, r.text, r.variable, r.value)
                      order by a.id + 0 desc limit 1) as row
    from json_to_recordset($1)
         as r (revision int, serial bigint, meaning bigint, kind text, variety text, text text, variable text, value text))
  update assertions
  set removed = ((select jsonb_object_agg(row::text, revision) from found where row is not null) ->> ctid::text)::int
  where ctid = any(array(select row from found))`;

export const lexiconProjection: Projection<MeaningEvent> = {
  name: 'lexicon',
  version: 2,
  events: MEANING_EVENTS,
  entities: [Assertions, Expressions, VarietySizes, DefinitionWords] as EntitySchema[],
  lateIndexes: [
    `create index assertions_by_expression on assertions (text, variety) where ${usesExpression('assertions')}`,
    `create index meanings_by_approver on assertions (approver, meaning) where kind = 'meaning'`,
    'create index assertions_by_addition on assertions (added)',
    'create index assertions_by_removal on assertions (removed) where removed is not null',
    'create index expressions_by_id on expressions (id)',
    // With the length at hand, a search for near spellings passes over most entries without reading their rows.
    'create index expressions_by_beginning on expressions (degraded, variety, length(degraded))',
    'create index expressions_by_ending on expressions (reverse(degraded), length(degraded))',
    'create index definitions_by_word on definition_words using gin (words)',
  ],

  async apply(transaction, events, commit) {
    await project(transaction, [{ commit, events }]);
    // An index is made several times faster after an import than during it.
    if (events.at(-1)?.serial === commit.eventsBefore + commit.changeset.events) await indexLargeVarieties(transaction);
  },

  async applyTogether(transaction, commits) {
    await project(transaction, commits);
    await indexLargeVarieties(transaction);
  },
};

async function project(transaction: Transaction, commits: Events[]): Promise<void> {
  const only = (retractions: boolean) =>
    commits
      .map(({ commit, events }) => ({ commit, events: events.filter((event) => isRetraction(event) === retractions) }))
      .filter(({ events }) => events.length > 0);
  await assert(transaction, only(false));
  await retract(transaction, only(true));
}

async function retract(transaction: Transaction, commits: Events[]): Promise<void> {
  const rows = commits.flatMap(({ commit, events }) =>
    events.map((event) => ({
      revision: commit.revision,
      serial: event.serial,
      meaning: meaningId(event.meaning, commit),
      ...assertionIn(event),
    })),
  );
  if (rows.length === 0) return;
  const found = await transaction.run(RETRACT, [JSON.stringify(rows)]);
  if (found !== rows.length) throw new Error(`it retracts ${rows.length - found} assertions that do not hold`);
}

async function assert(transaction: Transaction, commits: Events[]): Promise<void> {
  if (commits.length === 0) return;
  const labels = [...new Set(commits.flatMap(({ events }) => events.map(({ approver }) => approver)))];
  const found = await transaction.rows<{ label: string; id: number }>(APPROVER_IDS, [labels]);
  const approverIds = new Map(found.map(({ label, id }) => [label, id]));
  const expressions = new Map<string, object>();
  const definitions: Definition[] = [];

  function* rows({ commit, events }: Events): Generator<CopyRow> {
    for (const event of events) {
      const { kind, variety, text, variable, value } = assertionIn(event);
      const [id, approver] = [event.serial, approverIds.get(event.approver)];
      if (approver === undefined) throw new Error(`there is no approver ${event.approver}`);
      if ((kind === 'denotation' || kind === 'domain') && !expressions.has(variety + text)) {
        expressions.set(variety + text, { id, variety, text, degraded: degradedKey(text) });
      }
      const meaning = meaningId(event.meaning, commit);
      if (kind === 'definition') definitions.push({ id, meaning, variety, text });
      yield [meaning, variety, id, approver, commit.revision, kind, text, variable, value];
    }
  }
  const columns = 'meaning, variety, id, approver, added, kind, text, variable, value';
  await transaction.copy(`assertions (${columns})`, commits.map(rows));
  await indexDefinitions(transaction, definitions);
  // The slowest statement comes last, and runs while the next events are decoded.
  if (expressions.size > 0) await transaction.runBehind(ADD_EXPRESSIONS, [JSON.stringify([...expressions.values()])]);
}
