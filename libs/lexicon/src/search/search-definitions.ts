import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Refusal, type VarietyUid } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type View } from '#ledger';
import { Catalogues } from '#registry';
import { expressionsOfMeaning, ListedExpression } from '../expressions/listed.js';
import { bounded } from './bounded.js';
import { parameters, within, type Bind } from './conditions.js';
import type { SearchRequest } from './search-expressions.js';
import { stemsOf, type Stem } from './stemmers.js';
import { isUnspaced, queryFor, queryForForms, wordsOf } from './words.js';

const MAX_WORDS = 32;

export const FoundDefinition = z
  .object({
    id: z.int(),
    text: z.string(),
    variety: z.string(),
    match: z.enum(['words', 'stems']).describe('Whether it has the words themselves, or other forms of them.'),
    meaning: z.int(),
    approver: z.string(),
    expressions: z.array(ListedExpression).describe('The first 20 of the meaning, the definition’s variety first.'),
  })
  .meta({ id: 'FoundDefinition' });
export type FoundDefinition = z.infer<typeof FoundDefinition>;

export class SearchDefinitions extends Query<Page<FoundDefinition>> {
  constructor(readonly request: SearchRequest) {
    super();
  }
}

const Key = z.tuple([z.boolean(), z.int32(), z.int()]);
type Key = z.infer<typeof Key>;

@QueryHandler(SearchDefinitions)
export class SearchDefinitionsHandler implements IQueryHandler<SearchDefinitions> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: SearchDefinitions): Promise<Page<FoundDefinition>> {
    const words = [...new Set(wordsOf(request.text))];
    if (words.length === 0 || words.length > MAX_WORDS) {
      throw new Refusal(
        'malformed',
        'invalid-request',
        `text: give from 1 to ${MAX_WORDS} words, not ${words.length}.`,
      );
    }
    const view = await this.ledger.view(request);
    const variety = request.variety && (await this.catalogues.at(view)).resolve(request.variety);
    const after = keyAfter(request, Key) ?? [false, 0, 0];
    const rows = await bounded(view, 'Name a variety, or add a rarer word.', (limited) =>
      search(limited, words, variety, request.limit + 1, after),
    );
    const { items, next } = pageOf(rows, request.limit, ({ key }) => key);
    return { items: items.map((row) => FoundDefinition.parse(row)), next };
  }
}

/** The index holds words unstemmed, which spares every import the stemming. Candidates are stemmed as they are read. */
async function search(view: View, words: string[], variety: VarietyUid | undefined, limit: number, after: Key) {
  const stems = await stemsOf(view.sql, words, variety);
  const stemsFor = (word: string) => stems.filter((stem) => stem.word === word);
  const anyForm = words.map((word) =>
    queryForForms(
      word,
      stemsFor(word).map(({ stem }) => stem),
    ),
  );
  const { values, bind } = parameters(view.revision);
  return view.sql.rows<FoundDefinition & { key: Key }>(
    `select d.id, a.text, d.variety, case when d.stemmed then 'stems' else 'words' end as match, d.meaning,
            (select label from approvers p where p.id = a.approver and ${held('p')}) as approver,
            ${expressionsOfMeaning('d.meaning', 'd.variety')} as expressions,
            json_build_array(d.stemmed, d.size, d.id) as key
     from (select * from (
             select d.*, not d.words @@ ${bind(words.map(queryFor).join(' & '))}::tsquery as stemmed, length(d.words) as size
             from definition_words d
             where d.words @@ ${bind(anyForm.join(' & '))}::tsquery and ${within('d', variety, bind)}) d
           where (stemmed, size, id) > (${after.map(bind).join(', ')}) order by stemmed, size, id offset 0) d,
     lateral (select a.text, a.approver from assertions a
              where (a.meaning, a.variety, a.id) = (d.meaning, d.variety, d.id) and ${held('a')}
                and ${words.map((word) => has(word, stemsFor(word), bind)).join(' and ')} offset 0) a
     limit ${bind(limit)}`,
    values,
  );
}

/** SQL: the definition has the word, or one with the same stem in the definition's language. */
function has(word: string, stems: Stem[], bind: Bind): string {
  // The index tells only that its pairs of letters are all there.
  if (isUnspaced(word)) return `strpos(normalize(a.text, nfkc), ${bind(word.normalize('NFKC'))}) > 0`;
  const forms = stems.map(
    ({ language, stemmer, stem }) => `starts_with(d.variety, ${bind(language)})
      and ${bind(stem)} = any(tsvector_to_array(to_tsvector(${bind(stemmer)}::regconfig, a.text)))`,
  );
  return `(${[`d.words @@ ${bind(queryFor(word))}::tsquery`, ...forms].join(' or ')})`;
}
