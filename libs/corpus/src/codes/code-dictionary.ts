import { counted, warning, type Problem } from '#core';
import type { CopyRow } from '#database';
import type { Draft } from '#ledger';
import type { Language } from '../knowledge/languages.js';
import { indexed } from '../texts/text.js';
import { codingOf } from './coding.js';
import { blocksOf, codesScope, UNIT_COLUMNS, type CodeEvent, type UnitValues } from './events.js';
import { AFFIX_CODES, CODES_SO_FAR, demandFor, giveCodes } from './give-codes.js';

const LEMMAS_IN_BATCH = 500;
/** A dictionary does not take the last codes, which the texts will need. */
const RESERVE = 20_000;

const COLUMNS = UNIT_COLUMNS.join(', ');

/** Here `id` holds only the affixes. */
const CREATE = `
  create temporary table wanted_units on commit drop as select ${COLUMNS} from lexical_units with no data`;
const ROOTS = 'select root as spelling from wanted_units';

const WITH_CODES = `
  create temporary table coded_units on commit drop as
  select distinct on (1, 2, 3, 4) c.code * ${AFFIX_CODES} + w.id as id,
         ${UNIT_COLUMNS.slice(1)
           .map((column) => `w.${column}`)
           .join(', ')}
  from wanted_units w join ${CODES_SO_FAR} c on c.spelling = w.root and c.code > 0 order by ${UNIT_COLUMNS.map((_, index) => index + 1).join()}`;

const LISTED = `select ${COLUMNS} from lexical_units where variety = $1 and listed`;
const KEYS = 'select id, descr, lemma, spelling from';
const DIFFERENCES = {
  UnitsUnlisted: `${KEYS} (${LISTED}) l except ${KEYS} coded_units order by 1, 2, 3, 4`,
  UnitsListed: `select ${COLUMNS} from coded_units except ${LISTED} order by 1, 2, 3, 4`,
};

/** Brings the table of lexical units up to a dictionary, recording only what differs. */
export async function codeDictionary(draft: Draft, language: Language): Promise<Problem[]> {
  const { variety, revision } = language;
  const { sql } = draft;
  const statement = 'select from coded_dictionaries where variety = $1 and dictionary >= $2 and added <= $3';
  if (revision === 0 || (await sql.first(statement, [variety, revision, draft.revision]))) return [];
  draft.reliesOn(codesScope(variety));
  draft.touches(codesScope(variety));
  const coded: CodeEvent = { type: 'DictionaryCoded', variety, dictionary: revision };
  await draft.record([coded]);

  await sql.run(`set local work_mem = '96MB'; ${CREATE}`);
  await sql.copy('wanted_units', rowsOf(language));
  await sql.run('analyze wanted_units');
  const { wanted, left } = await demandFor(draft, variety, 'root', ROOTS);
  const fits = wanted === 0 || wanted <= left - RESERVE;
  if (fits) await giveCodes(draft, variety, 'root', ROOTS);

  await sql.run(WITH_CODES, [draft.revision, variety]);
  for (const type of ['UnitsUnlisted', 'UnitsListed'] as const) {
    for await (const rows of sql.cursor<Record<string, UnitValues[number]>>(DIFFERENCES[type], [variety])) {
      const blocks = [...blocksOf(rows.map((row) => Object.values(row)))];
      await draft.record(blocks.map((units): CodeEvent => ({ type, variety, units })));
    }
  }
  const message = `The dictionary of ${variety} has ${counted(wanted, 'root')} without a code, which is too many to code.`;
  return fits ? [] : [warning('dictionary-not-coded', `${message} Each gets its code when a text uses it.`)];
}

/** An expression of several words gets its code when a text uses it. */
function* rowsOf({ dictionary }: Language): Generator<CopyRow[]> {
  const lemmas = [...dictionary.lemmas()].filter((lemma) => !lemma.includes(' '));
  for (let start = 0; start < lemmas.length; start += LEMMAS_IN_BATCH) {
    yield lemmas
      .slice(start, start + LEMMAS_IN_BATCH)
      .flatMap((lemma) => dictionary.unitsOf(lemma))
      .flatMap((reading) => {
        const { text, lemma, root, wordClass, form, prefix, ending, features } = reading;
        const names = [lemma, text, root, wordClass, form].map(indexed);
        return (features.length > 0 ? features : [null]).map((feature) => {
          const { affixes, descr } = codingOf(dictionary, reading, feature);
          return [affixes, descr, ...names, prefix, ending, feature];
        });
      });
  }
}
