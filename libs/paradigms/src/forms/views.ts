import type { SqlView } from '#ledger';
import { LEXEME } from '../lexemes/lexeme.js';

const HISTORY = 'added, removed, int4range(added, removed) as held';

/** SQL: the lexeme of this row of `documents` has a primary stress: a mark that is neither escaped nor doubled. */
export const HAS_ACCENT = String.raw`(strpos(regexp_replace(content->>'form', $$\\'|''$$, '', 'g'), '''') > 0)`;
export const NEEDS_NO_ACCENT = `(content->'noAccent')::boolean`;

export const FORM_VIEWS: SqlView[] = [
  {
    schema: 'lexicon',
    name: 'lexemes',
    description: 'One version of a lexeme.',
    query: `select id, owner as approver, variety, text, content->>'description' as description,
                   content->>'form' as accented, ${NEEDS_NO_ACCENT} as no_accent,
                   ${HAS_ACCENT} <> ${NEEDS_NO_ACCENT} as consistent_accent, content->>'comment' as comment,
                   content->'models' as models, ${HISTORY}
            from documents where kind = '${LEXEME}'`,
  },
  {
    schema: 'lexicon',
    name: 'forms',
    description: 'An inflected form of a lexeme. `model` counts the lexeme’s models from 0.',
    query: `select lexeme, approver, variety, lemma, model, type, inflection, variant, text, accented, recommended,
                   listed, nullif(participle, '') as participle, ${HISTORY}
            from forms`,
  },
];
