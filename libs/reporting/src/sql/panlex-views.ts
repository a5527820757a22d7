import pg from 'pg';
import { WORD_CLASSES } from '#core';
import type { SqlView } from '#ledger';
import { usesExpression } from '#lexicon';
import { LICENSES } from '#registry';

// The tables of "PanLex 2.8: The Database Design", at the newest readable revision.

function view(name: string, description: string, query: string): SqlView {
  return { schema: 'panlex', name, description, query };
}

const day = (time: string) => `(${time} at time zone 'UTC')::date`;
const holds = (kind: string, alias = 'a') => `${alias}.kind = '${kind}' and ${alias}.removed is null`;

/** Plane 16, which is for private use, needs a sixth digit. */
const hex = (point: string) => `upper(lpad(to_hex(${point}), case when ${point} > 1048575 then 6 else 5 end, '0'))`;

const LICENSE_ROWS = Object.entries(LICENSES).map(
  ([code, name], index) => `(${index + 1}, '${code}'::character(2), ${pg.escapeLiteral(name)})`,
);

// PanLex's word classes were expressions. Here no event asserts them, so they count down, clear of every real ID.
const WORD_CLASS_ROWS = Object.keys(WORD_CLASSES).map((code, index) => `(${-1 - index}::bigint, '${code}')`);

const ITS_DENOTATION = `
  join assertions d on (d.meaning, d.variety, d.text) = (a.meaning, a.variety, a.text) and ${holds('denotation', 'd')}`;

export const PANLEX_VIEWS = [
  view(
    'us',
    'A user. The e-mail address, sm, is always null.',
    `select id as us, ${day('enrolled')} as dt, name as nm, alias as al, null::text as sm, url as ht,
            approved as ok, superuser as ad
     from users where removed is null`,
  ),
  view(
    'ap',
    'An approver. The e-mail address, ad, is always null.',
    `select id as ap, ${day('registered')} as dt, label as tt, url as ur, isbn as bn, author as au, title as ti,
            publisher as pb, year as yr, quality as uq, source_group as ui, note as ul, license::character(2) as li,
            rights_claim as ip, rights_holder as co, null::text as ad
     from approvers where removed is null`,
  ),
  view('apli', 'A kind of licence.', `select * from (values ${LICENSE_ROWS.join()}) kinds (id, li, pl)`),
  view(
    'lc',
    'A language code.',
    'select code::character(3) as lc, type::character(1) as tp from languages where removed is null',
  ),
  view(
    'lv',
    'A language variety.',
    `select id as lv, left(uid, 3)::character(3) as lc, substr(uid, 5)::smallint as vc,
            permits_synonymy as sy, permits_ambiguity as am, label as tt
     from varieties where removed is null`,
  ),
  view(
    'ex',
    'An expression that some denotation or domain uses.',
    `select e.id as ex, v.id as lv, e.text as tt, e.degraded as td
     from expressions e join varieties v on v.uid = e.variety and v.removed is null
     where exists (select from assertions a
                   where (a.text, a.variety) = (e.text, e.variety) and ${usesExpression('a')} and a.removed is null)`,
  ),
  view('mn', 'A meaning.', `select meaning as mn, approver as ap from assertions a where ${holds('meaning')}`),
  view(
    'dn',
    'A denotation: an expression has a meaning.',
    `select a.id as dn, a.meaning as mn, e.id as ex
     from assertions a join expressions e using (variety, text) where ${holds('denotation')}`,
  ),
  view(
    'mi',
    'The identifier of a meaning.',
    `select meaning as mn, text as tt from assertions a where ${holds('identifier')}`,
  ),
  view(
    'dm',
    'A domain of a meaning.',
    `select a.id as dm, a.meaning as mn, e.id as ex
     from assertions a join expressions e using (variety, text) where ${holds('domain')}`,
  ),
  view(
    'df',
    'A definition of a meaning.',
    `select a.id as df, a.meaning as mn, v.id as lv, a.text as tt
     from assertions a join varieties v on v.uid = a.variety and v.removed is null where ${holds('definition')}`,
  ),
  view(
    'wcex',
    'A word class. Its ex is negative, and is not in the view ex.',
    `select * from (values ${WORD_CLASS_ROWS.join()}) classes (ex, tt)`,
  ),
  view(
    'wc',
    'A word class of a denotation. Its ex joins to wcex.',
    `select a.id as wc, d.id as dn, c.ex
     from assertions a ${ITS_DENOTATION} join panlex.wcex c on c.tt = a.value where ${holds('wordClass')}`,
  ),
  view(
    'md',
    'A metadatum of a denotation.',
    `select a.id as md, d.id as dn, a.variable as vb, a.value as vl
     from assertions a ${ITS_DENOTATION} where ${holds('metadatum')}`,
  ),
  view(
    'av',
    'A variety that an approver declares.',
    `select p.id as ap, v.id as lv
     from approvers p, unnest(p.varieties) declared (uid), varieties v
     where v.uid = declared.uid and p.removed is null and v.removed is null`,
  ),
  view(
    'cu',
    'A range of exemplar characters.',
    `select v.id as lv, ${hex('r.first')} as c0, ${hex('r.last')} as c1, r.locale as loc, r.category as vb
     from varieties v, jsonb_to_recordset(v.exemplar_characters) r (first int, last int, locale text, category text)
     where v.removed is null`,
  ),
  view(
    'cp',
    'A range of approved characters.',
    `select v.id as lv, ${hex('r.first')} as c0, ${hex('r.last')} as c1
     from varieties v, jsonb_to_recordset(v.approved_characters) r (first int, last int) where v.removed is null`,
  ),
  view(
    'au',
    'An editor of an approver.',
    `select p.id as ap, u.id as us
     from approvers p, unnest(p.editors) editor (alias), users u
     where u.alias = editor.alias and p.removed is null and u.removed is null`,
  ),
  view(
    'lu',
    'An editor of a variety.',
    `select v.id as lv, u.id as us
     from varieties v, unnest(v.editors) editor (alias), users u
     where u.alias = editor.alias and v.removed is null and u.removed is null`,
  ),
];
