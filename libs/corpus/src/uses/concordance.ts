import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { counted, Refusal } from '#core';
import { held, keyAfter, Ledger, pageOf, type Paging } from '#ledger';
import { Catalogues } from '#registry';
import type { WordClass } from '../dictionary/words.js';
import { Languages } from '../knowledge/languages.js';
import type { Concordance } from './answers.js';
import { linesOf, type Match } from './lines.js';
import { keysOf, type SearchKey } from './search-keys.js';
import { selectTexts, type TextFilter } from './selection.js';

export const MAX_SOUGHT_WORDS = 20;

export interface ConcordanceFilter extends TextFilter, Paging {
  /** Or an expression of several. */
  word: string;
  by: SearchKey;
  wordClass?: WordClass;
  context: number;
}

export class GetConcordance extends Query<Concordance> {
  constructor(readonly filter: ConcordanceFilter) {
    super();
  }
}

const COLUMNS = {
  form: { whole: 'folded', parts: 'part_forms' },
  lemma: { whole: 'lemma', parts: 'part_lemmas' },
  root: { whole: 'root', parts: 'part_roots' },
};
type Columns = (typeof COLUMNS)[SearchKey];

/** The tokens of the unit `u`: its parts, or itself. */
const tokensOf = ({ whole, parts }: Columns) =>
  `unnest(coalesce(u.${parts}, array[u.${whole}])) with ordinality token (key, part)`;

/** $2 is the variety, and $3 the texts. The sought word at each step of $5 may be the key beside it in $4. */
const hits = (columns: Columns) => `
  sought as (select * from unnest($4::text[], $5::int[]) sought (key, step)),
  hits as (
    select u.text_id, u.sentence, u.position, token.part, u.class, sought.step
    from text_units u, ${tokensOf(columns)} join sought using (key)
    where (u.${columns.whole} = any($4) or u.${columns.parts} && $4)
      and u.variety = $2 and u.text_id = any($3) and ${held('u')})`;

const ONE_WORD = `
  matches as (select text_id, sentence, class, array[position, part] as first, array[position, part] as last from hits)`;

/** Only the sentences that have all the words are spelt out. The words of a match agree on where it begins. */
const severalWords = (columns: Columns, words: number) => `
  candidates as (select text_id, sentence from hits group by 1, 2 having count(distinct step) = ${words}),
  tokens as (
    select text_id, sentence, u.class, token.key, array[u.position, token.part] as place,
           row_number() over (partition by text_id, sentence order by u.position, token.part) as ordinal
    from candidates join text_units u using (text_id, sentence), ${tokensOf(columns)} where ${held('u')}),
  matches as (
    select text_id, sentence, min(class) filter (where step = 0) as class, min(place) as first, max(place) as last
    from tokens join sought using (key) group by text_id, sentence, ordinal - step having count(*) = ${words})`;

const PAGE = `
  wanted as (select * from matches where $6::text is null or class = $6),
  page as (
    select t.name, m.text_id, m.sentence, m.first, m.last from wanted m join texts t on t.id = m.text_id and ${held('t')}
    where (t.name, m.sentence, m.first) > ($7, $8, $9) order by t.name, m.sentence, m.first limit $10)
  select (select count(*) from wanted) as total,
         array(select to_json(page) from page order by name, sentence, first) as matches`;

const Key = z.tuple([z.string(), z.int32(), z.tuple([z.int32(), z.int32()])]);

@QueryHandler(GetConcordance)
export class GetConcordanceHandler implements IQueryHandler<GetConcordance> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly languages: Languages,
  ) {}

  async execute({ filter }: GetConcordance): Promise<Concordance> {
    const { word, by, wordClass, limit, context } = filter;
    const view = await this.ledger.view(filter);
    const selection = await selectTexts(view, this.catalogues, filter);
    if (!selection) return { total: 0, items: [], next: null };

    // What is sought is cut into words as the texts were.
    const { dictionary, encoder } = await this.languages.at(view, selection.variety);
    const words = encoder.encode(word).flatMap(({ units }) => units.flatMap((unit) => unit.parts ?? unit));
    if (words.length > MAX_SOUGHT_WORDS) {
      const message = `That has ${counted(words.length, 'word')}. Search for at most ${MAX_SOUGHT_WORDS} of them.`;
      throw new Refusal('too-large', 'expression-too-long', message);
    }
    const sought = words.flatMap(({ text }, step) => keysOf(text, by, dictionary).map((key) => ({ key, step })));

    const matching = words.length > 1 ? severalWords(COLUMNS[by], words.length) : ONE_WORD;
    const { total, matches } = await view.sql.one<{ total: number; matches: (Match & { name: string })[] }>(
      `with ${hits(COLUMNS[by])}, ${matching}, ${PAGE}`,
      [
        view.revision,
        selection.variety,
        selection.texts.map(({ id }) => id),
        sought.map(({ key }) => key),
        sought.map(({ step }) => step),
        wordClass,
        ...(keyAfter(filter, Key) ?? ['', 0, [0, 0]]),
        limit + 1,
      ],
    );
    const { items, next } = pageOf(matches, limit, ({ name, sentence, first }) => [name, sentence, first]);
    return { total, items: await linesOf(view, items, context), next };
  }
}
