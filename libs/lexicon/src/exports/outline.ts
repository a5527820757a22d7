import type { VarietyUid } from '#core';
import type { Outline } from '#formats';
import { held, withoutTimeLimit, type View } from '#ledger';
import { languageOf, LICENSES, localeOf, type Approver, type Catalogue } from '#registry';
import type { Kind } from '../meanings/facts.js';

export interface Selection {
  approvers: Approver[];
  /** If given, only what is asserted in these, of the meanings that have an expression in one of them. */
  varieties?: VarietyUid[];
}

interface Use {
  kind: Kind;
  variety: VarietyUid;
  approvers: number[];
  meanings: number;
}

const USES = `
  select kind, variety, json_agg(distinct approver) as approvers, count(distinct meaning) as meanings
  from (select a.kind, a.variety, a.approver, a.meaning from assertions m join assertions a using (meaning)
        where m.kind = 'meaning' and m.approver = any($2) and ${held('m')} and ${held('a')}
          and ($3::text[] is null or a.variety = '' or a.variety = any($3))) used
  group by kind, variety order by variety`;

export async function outlineOf(view: View, catalogue: Catalogue, selection: Selection): Promise<Outline> {
  const values = [view.revision, selection.approvers.map(({ id }) => id), selection.varieties];
  const uses = await withoutTimeLimit(view, ({ sql }) => sql.rows<Use>(USES, values));
  const varietiesOf = (kind: Kind) => uses.filter((use) => use.kind === kind).map(({ variety }) => variety);
  const describe = (uid: VarietyUid) => ({
    label: catalogue.get(uid)?.label ?? uid,
    tag: localeOf(languageOf(uid)) ?? languageOf(uid),
  });
  const quoted = new Set(uses.flatMap(({ variety, approvers }) => (variety ? approvers : [])));
  const denotations = varietiesOf('denotation');
  return {
    denotations,
    wordClasses: varietiesOf('wordClass'),
    metadata: varietiesOf('metadatum'),
    definitions: varietiesOf('definition'),
    domains: varietiesOf('domain'),
    identifiers: varietiesOf('identifier').length > 0,
    headwords: selection.varieties?.find((uid) => denotations.includes(uid)) ?? likelyHeadwords(uses),
    varieties: Object.fromEntries(
      uses.filter(({ variety }) => variety).map(({ variety }) => [variety, describe(variety)]),
    ),
    about: creditTo(selection.approvers.filter(({ id }, _, all) => all.length === 1 || quoted.has(id))),
  };
}

/** A dictionary has its own language in every meaning, describes its words, and defines them in another. */
function likelyHeadwords(uses: Use[]): VarietyUid | undefined {
  const WEIGHTS: Partial<Record<Kind, number>> = { denotation: 4, wordClass: 1, metadatum: 1, definition: -1 };
  const scores = new Map(uses.filter(({ kind }) => kind === 'denotation').map(({ variety }) => [variety, 0]));
  for (const { kind, variety, meanings } of uses) {
    const score = scores.get(variety);
    if (score !== undefined) scores.set(variety, score + meanings * (WEIGHTS[kind] ?? 0));
  }
  const isEnglish = (uid: VarietyUid) => Number(languageOf(uid) === 'eng');
  return [...scores].sort(([a, x], [b, y]) => y - x || isEnglish(a) - isEnglish(b))[0]?.[0];
}

function creditTo(sources: Approver[]): Outline['about'] {
  const licenseOf = ({ rightsClaim, license }: Approver) => rightsClaim ?? (license ? LICENSES[license] : undefined);
  const [only, second] = sources;
  if (only && !second) {
    const { title, label, author, publisher, year, url } = only;
    const given = Object.entries({ author, publisher, year, url }).filter(([, value]) => value !== null);
    return { title: title ?? label, license: licenseOf(only), ...Object.fromEntries(given) };
  }
  const sorted = sources.toSorted((a, b) => a.id - b.id);
  return {
    title: `A selection from ${sorted.map(({ label }) => label).join(', ') || 'no source'}`,
    author: [...new Set(sorted.flatMap(({ author }) => author ?? []))].join('; ') || undefined,
    license: sorted.map((source) => `${source.label}: ${licenseOf(source) ?? LICENSES.na}`).join('; ') || undefined,
  };
}
