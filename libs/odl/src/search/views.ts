import type { SqlView } from '#ledger';
import { FEATURES } from '../scripts/stored.js';

export const BUNDLE_VIEWS: SqlView[] = [
  {
    schema: 'lexicon',
    name: 'full_forms',
    description: 'A denotation or a generated form, with its features under one version of its variety’s ODL script.',
    query: `
      select variety, text, approver, meaning, lexeme, lemma, inflection, features, bundle::jsonb, label, bits,
             lower(w.held * b.held) as added, upper(w.held * b.held) as removed, w.held * b.held as held
      from (
        select variety, 'denotation' as source, value as spelling, text, int4range(added, removed) as held,
               (select label from approvers p where p.id = a.approver limit 1) as approver,
               meaning, null::bigint as lexeme, null::text as lemma, null::text as inflection
        from assertions a where kind = 'metadatum' and variable = '${FEATURES}'
        union all
        select variety, 'inflection', inflection, text, unnest(range_agg(int4range(added, removed))), approver,
               null, lexeme, lemma, inflection
        from forms group by variety, inflection, text, lexeme, lemma, approver
      ) w join (select *, int4range(added, removed) as held from bundles) b using (variety, source, spelling)
      where w.held && b.held`,
  },
];
