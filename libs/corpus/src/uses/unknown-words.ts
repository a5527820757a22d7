import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging } from '#ledger';
import { Catalogues } from '#registry';
import type { Dictionary } from '../dictionary/words.js';
import { Languages } from '../knowledge/languages.js';
import type { UnknownWord } from './answers.js';
import { linesOf, WHOLE, type Match } from './lines.js';
import { selectTexts, type TextFilter } from './selection.js';

export interface UnknownFilter extends TextFilter, Paging {
  /** Names instead of words. */
  names: boolean;
  context: number;
}

export class ListUnknownWords extends Query<Page<UnknownWord>> {
  constructor(readonly filter: UnknownFilter) {
    super();
  }
}

interface Row extends Omit<UnknownWord, 'example'> {
  folded: string;
  /** Its first use. */
  use: [text: number, sentence: number, position: number];
}

/** Of its spellings, the last in order is the one with the fewest capitals. */
const GUESSED = `
  select folded, max(surface) as word, count(*) as count, count(distinct text_id) as texts,
         mode() within group (order by class) as "wordClass", to_json(min(array[text_id, sentence, position])) as use
  from text_units u
  where not known and text_id = any($2) and ${held('u')}
    and kind in ('word', 'phrase') and class not in ('PUNCT', 'SYM', 'NUM') and (kind = 'phrase' or class = 'PROPN') = $3
  group by folded having $4::bigint is null or count(*) < $4 or count(*) = $4 and folded > $5
  order by count desc, folded`;

@QueryHandler(ListUnknownWords)
export class ListUnknownWordsHandler implements IQueryHandler<ListUnknownWords> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly languages: Languages,
  ) {}

  async execute({ filter }: ListUnknownWords): Promise<Page<UnknownWord>> {
    const { names, limit, context } = filter;
    const view = await this.ledger.view(filter);
    const selection = await selectTexts(view, this.catalogues, filter);
    if (!selection) return { items: [], next: null };
    const { dictionary } = await this.languages.at(view, selection.variety);

    const [count, folded] = keyAfter(filter, z.tuple([z.int(), z.string()])) ?? [];
    const values = [view.revision, selection.texts.map(({ id }) => id), names, count, folded];
    const lacking: Row[] = [];
    await this.ledger.database.transaction(async (sql) => {
      for await (const rows of sql.cursor<Row>(GUESSED, values)) {
        lacking.push(...rows.filter(({ word }) => isLacking(word, dictionary)));
        if (lacking.length > limit) break;
      }
    });

    const { items, next } = pageOf(lacking, limit, (row) => [row.count, row.folded]);
    const uses = items.map(({ use: [text_id, sentence, position] }): Match => {
      return { text_id, sentence, first: [position, WHOLE], last: [position, WHOLE] };
    });
    const examples = await linesOf(view, uses, context);
    const words = items.flatMap(({ word, count, texts, wordClass }, index) => {
      const example = examples[index];
      return example ? { word: word.replace(/\s+/g, ' '), count, texts, wordClass, example } : [];
    });
    return { items: words, next };
  }
}

/** A text keeps the guess that encoded it, so the dictionary is asked whether it has learnt the word since. */
function isLacking(word: string, dictionary: Dictionary): boolean {
  const spelling = word.replace(/\s+/g, ' ');
  if (!/\p{L}/u.test(spelling) || dictionary.lists(spelling)) return false;
  return !dictionary.readingsOf(spelling).some(({ known }) => known);
}
