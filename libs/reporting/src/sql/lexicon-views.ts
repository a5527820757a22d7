import type { SqlView } from '#ledger';
import { APPROVER_OF_COMMIT, tallied } from '../reports/activity.js';

// The same store in the field's own words, with all its history.

function view(name: string, description: string, query: string): SqlView {
  return { schema: 'lexicon', name, description, query };
}

const history = (alias: string) =>
  `${alias}.added, ${alias}.removed, int4range(${alias}.added, ${alias}.removed) as held`;

function register(name: string, noun: string, columns: string): SqlView {
  return view(name, `One version of ${noun}.`, `select ${columns}, ${history('r')} from ${name} r`);
}

// A label never changes and an approver is never removed, so its newest version names it for all time.
const ASSERTIONS = 'assertions a join approvers p on p.id = a.approver and p.removed is null';

function assertions(name: string, description: string, kind: string, columns: string): SqlView {
  const query = `select a.id, a.meaning, p.label as approver, ${columns}, ${history('a')}`;
  return view(name, description, `${query} from ${ASSERTIONS} where a.kind = '${kind}'`);
}

export const LEXICON_VIEWS = [
  view('head', 'The newest readable revision. One row.', 'select revision, hash from checkpoint'),
  view(
    'commits',
    'A revision: who made it, when and why.',
    `select revision, time, actor, reviewer, commit->>'message' as message, ${APPROVER_OF_COMMIT} as approver,
            ${tallied('asserted')} as asserted, ${tallied('retracted')} as retracted,
            (commit->'summary'->>'proposal')::int as proposal, (commit->'summary'->>'reverts')::int as reverts,
            commit->'summary'->'file'->>'name' as file, scopes, commit->>'hash' as hash
     from commits`,
  ),
  view(
    'proposals',
    'A proposal. Its ID is the revision that opened it.',
    `select id, approver, author, proposed->>'message' as message, (proposed->>'basis')::int as basis,
            coalesce(verdict, 'pending') as status, closed
     from proposals`,
  ),
  view('proposal_steps', 'A comment or verdict.', 'select proposal, revision, verdict, text from proposal_steps'),

  register('users', 'a user', 'id, alias, name, url, enrolled, approved, superuser'),
  register('languages', 'a language code', 'code, type, name'),
  register(
    'varieties',
    'a variety',
    `id, uid, left(uid, 3) as language, label, permits_synonymy, permits_ambiguity, approved_characters,
     exemplar_characters, editors`,
  ),
  register(
    'approvers',
    'an approver',
    `id, label, registered, title, author, publisher, year, url, isbn, quality, source_group, note, license,
     rights_claim, rights_holder, varieties, needs_review, editors`,
  ),

  view('expressions', 'An expression that was ever used.', 'select id, variety, text, degraded from expressions'),
  view(
    'meanings',
    'A meaning. One that a revert brought back has a second row.',
    `select a.meaning as id, p.label as approver, ${history('a')} from ${ASSERTIONS} where a.kind = 'meaning'`,
  ),
  assertions('identifiers', 'The identifier of a meaning.', 'identifier', 'a.text'),
  assertions('denotations', 'An expression has a meaning.', 'denotation', 'a.variety, a.text'),
  assertions('definitions', 'A definition of a meaning.', 'definition', 'a.variety, a.text'),
  assertions('domains', 'A domain of a meaning.', 'domain', 'a.variety, a.text'),
  assertions('word_classes', 'A word class of a denotation.', 'wordClass', 'a.variety, a.text, a.value as word_class'),
  assertions('metadata', 'A metadatum of a denotation.', 'metadatum', 'a.variety, a.text, a.variable, a.value'),
  view(
    'assertions',
    'An assertion of any kind. Fields that its kind does not use are empty.',
    `select a.id, a.meaning, p.label as approver, a.kind, a.variety, a.text, a.variable, a.value, ${history('a')}
     from ${ASSERTIONS}`,
  ),
];
