import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { VarietyUid } from '#core';
import { held, keyAfter, Ledger, pageOf, type Paging, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { openStoredText, storedSentences } from '../texts/stored.js';
import type { TextRow } from '../texts/tables.js';
import type { Keywords } from './answers.js';
import { byScore, CONTENT_CLASSES, KeyPhrases, keywordsOf, rankOf, type Frequencies } from './keyness.js';
import { selectTexts } from './selection.js';

export interface KeywordFilter extends When, Paging {
  /** Compare with this approver's texts only. */
  approver?: string;
}

export class GetKeywords extends Query<Keywords> {
  constructor(
    readonly name: string,
    readonly filter: KeywordFilter,
  ) {
    super();
  }
}

/** The size of all of `counted`, with the counts of the terms in $2, or of every term. */
const TALLY = `
  select coalesce(sum(count), 0)::float8 as size,
         coalesce(json_agg(json_build_array(term, count)) filter (where wanted), '[]') as counts
  from (select *, $2::text[] is null or term in (select unnest($2)) as wanted from counted) counted`;

const IN_TEXTS = `
  with counted as (
    select lemma as term, count(*) as count from text_units u
    where text_id = any($3) and kind in ('word', 'phrase') and class = any($4) and ${held('u')} group by lemma)
  ${TALLY}`;

/**
 * A frequency is any approver's text, so it is checked before it is read as a number. An estimate and a frequency
 * of one word count the same uses, and those of an inflected form are in its lemma's.
 */
const IN_DICTIONARY = `
  with senses as (
    select text, max(amount) filter (where variable = 'frequency') as frequency,
           max(amount) filter (where variable = 'estimate') as estimate
    from (select *, case when value ~ '^[0-9]{1,15}([.][0-9]{1,20})?$' then value::float8 end as amount from assertions a
          where variety = $3 and ${held('a')}
            and (kind = 'metadatum' and variable in ('frequency', 'estimate', 'lemma')
                 or kind = 'wordClass' and value not in ('noun', 'name', 'verb', 'adjv', 'advb'))) a
    group by meaning, text having not bool_or(kind = 'wordClass' or variable = 'lemma')),
  counted as (select text as term, greatest(sum(frequency), sum(estimate), 0) as count from senses group by text)
  ${TALLY}`;

@QueryHandler(GetKeywords)
export class GetKeywordsHandler implements IQueryHandler<GetKeywords> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ name, filter }: GetKeywords): Promise<Keywords> {
    const after = keyAfter(filter, z.tuple([z.number(), z.string()]));
    const view = await this.ledger.view(filter);
    const text = await openStoredText(view, name);
    const selection = await selectTexts(view, this.catalogues, { variety: text.variety, approver: filter.approver });
    const others = selection?.texts.filter(({ id }) => id !== text.id) ?? [];

    const own = await inTexts(view, [text]);
    const terms = [...own.counts.keys()];
    const usual =
      others.length > 0 ? await inTexts(view, others, terms) : await inDictionary(view, text.variety, terms);
    const keywords = keywordsOf(own, usual);

    const phrases = new KeyPhrases();
    if (!after) for await (const sentence of storedSentences(view, text)) phrases.add(sentence);
    const remaining = after ? keywords.filter((keyword) => byScore(rankOf(keyword), after) > 0) : keywords;
    return {
      reference: usual.size === 0 ? 'none' : others.length > 0 ? 'texts' : 'dictionary',
      ...pageOf(remaining, filter.limit, rankOf),
      phrases: phrases.ranked(keywords).slice(0, filter.limit),
    };
  }
}

function inTexts(view: View, texts: TextRow[], terms?: string[]): Promise<Frequencies> {
  return tally(view, IN_TEXTS, [terms, texts.map(({ id }) => id), CONTENT_CLASSES]);
}

function inDictionary(view: View, variety: VarietyUid, terms: string[]): Promise<Frequencies> {
  return tally(view, IN_DICTIONARY, [terms, variety]);
}

async function tally({ sql, revision }: View, statement: string, values: unknown[]): Promise<Frequencies> {
  const { size, counts } = await sql.one<{ size: number; counts: [string, number][] }>(statement, [
    revision,
    ...values,
  ]);
  return { size, counts: new Map(counts) };
}
