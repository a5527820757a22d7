import { problem, quoted, type Place, type Problem } from '#core';
import { held } from '#ledger';
import { assertionOf, type Drafting, type MeaningChange } from '#lexicon';
import { LEXEME } from './lexeme.js';

const CREATE = `
  create temporary table unmet_links (
    owner text, text text, place jsonb, meaning bigint, approver text, identifier text collate "C") on commit drop`;

// A link that the lexeme already has is left alone: a definition that was retracted since must not block other edits.
const GATHER = `
  insert into unmet_links
  select owner, text, place, (link->>'meaning')::bigint, link->>'approver', link->>'identifier'
  from staged_documents s, lateral (
    select jsonb_array_elements(s.content->'definitions')
    except
    select jsonb_array_elements(d.content->'definitions') from documents d
    where (d.kind, d.owner, d.key) = (s.kind, s.owner, s.key) and ${held('d')}) links (link)
  where kind = '${LEXEME}' and s.content->'definitions' <> '[]'`;

const isDefined = (meaning: string) =>
  `exists (select from assertions d where d.meaning = ${meaning} and d.kind = 'definition' and ${held('d')})`;

const MET_BY_ID = `delete from unmet_links l where ${isDefined('l.meaning')}`;

const MET_BY_IDENTIFIER = `
  delete from unmet_links l using approvers a, assertions m, assertions i
  where a.label = l.approver and ${held('a')} and m.approver = a.id and m.kind = 'meaning' and ${held('m')}
    and i.meaning = m.meaning and i.variety = '' and i.kind = 'identifier' and i.text = l.identifier and ${held('i')}
    and ${isDefined('m.meaning')}`;

const MET_BY_CHANGES = 'delete from unmet_links where meaning = any($1) or approver = owner and identifier = any($2)';

interface UnmetLink {
  text: string;
  place: Place;
  meaning: number | null;
  approver: string;
  identifier: string;
}

/** Each new link must lead to a definition: one that is stored, or one that the same action asserts. */
export async function checkLinks({ draft, changes }: Drafting, refuse: (problems: Problem[], place: Place) => void) {
  const { sql, revision } = draft;
  await sql.run(CREATE);
  let unmet = await sql.run(GATHER, [revision]);
  if (unmet === 0) return;
  await sql.run('create index on unmet_links (meaning); create index on unmet_links (identifier); analyze unmet_links');
  for (const statement of [MET_BY_ID, MET_BY_IDENTIFIER]) if (unmet > 0) unmet -= await sql.run(statement, [revision]);
  if (unmet === 0) return;
  for await (const batch of changes?.batches() ?? []) await sql.run(MET_BY_CHANGES, definedIn(batch));

  for await (const rows of sql.cursor<UnmetLink>('select * from unmet_links')) {
    for (const { text, place, meaning, approver, identifier } of rows) {
      const target = `meaning ${meaning ?? `${quoted(identifier)} of ${approver}`}`;
      const message = `${quoted(text)} links to ${target}, which does not exist or has no definition. Define it first.`;
      refuse([problem('unknown-definition', message)], place);
    }
  }
}

function definedIn(batch: MeaningChange[]): [meanings: number[], identifiers: string[]] {
  const defined = batch
    .map(({ meaning, after }) => ({ meaning, assertions: after.map(assertionOf) }))
    .filter(({ assertions }) => assertions.some(({ kind }) => kind === 'definition'));
  return [
    defined.flatMap(({ meaning }) => meaning ?? []),
    defined.flatMap(({ assertions }) => assertions.flatMap(({ kind, text }) => (kind === 'identifier' ? text : []))),
  ];
}
