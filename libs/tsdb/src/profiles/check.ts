import iconv from 'iconv-lite';
import { problem, quoted, Refusal } from '#core';
import { DOCUMENTS_AFTER, type Drafting } from '#lexicon';
import { scope } from '#registry';
import { checkKeys } from './keys.js';
import { isRowUnder, keyPrefix, PROFILE, ROW, schemaOf, type Profile } from './profile.js';
import { findProfile } from './stored.js';

const TOUCHED = `
  select distinct owner as approver, split_part(key, '/', 1) as name from staged_documents
  where kind in ('${PROFILE}', '${ROW}') order by 1, 2`;

const AFTER = `select content from ${DOCUMENTS_AFTER} d where kind = '${PROFILE}' and owner = $2 and key = $3`;

const STRAY = `
  select distinct content->>'table' as name from ${DOCUMENTS_AFTER} d
  where ${isRowUnder('d', '$2', '$3')} and content->>'table' <> all($4) order by 1`;

const BEYOND_ASCII = `
  select * from (
    select content->>'table' as file, row_number() over (partition by content->>'table' order by key) as line,
           content->>'raw' as raw
    from ${DOCUMENTS_AFTER} d where ${isRowUnder('d', '$2', '$3')}) numbered
  where octet_length(raw) > length(raw)`;

/** The rules of a profile, which an import, a revert, a restoration and an accepted proposal all meet. */
export async function checkProfiles(drafting: Drafting): Promise<void> {
  const { draft, report } = drafting;
  for (const { approver, name } of await draft.sql.rows<{ approver: string; name: string }>(TOUCHED)) {
    // Approvers do not otherwise wait for each other, and two may want one name.
    draft.reliesOn(scope.profile(name));
    draft.touches(scope.profile(name));
    await requireOwnName(drafting, approver, name);

    const { content } = (await draft.sql.first<{ content: Profile }>(AFTER, [draft.revision, approver, name])) ?? {};
    const schema = content && schemaOf(content);
    const filed = schema?.tables.map((table) => table.name).filter((table) => !content?.absent.includes(table));
    const values = [draft.revision, approver, keyPrefix(name), filed ?? []];
    for (const table of await draft.sql.rows<{ name: string }>(STRAY, values)) {
      const message = `This would leave rows of ${quoted(table.name)} without their table in the profile ${quoted(name)}.`;
      report.add([problem('rows-without-table', `${message} Revert the later changes first, or import it again.`)]);
    }
    if (content && content.encoding !== 'utf-8') await checkRepertoire(drafting, approver, content);
    if (schema) await checkKeys(drafting, approver, name, schema);
  }
}

export async function requireOwnName({ draft }: Drafting, approver: string, name: string): Promise<void> {
  const holder = (await findProfile(draft, name))?.approver ?? approver;
  if (holder === approver) return;
  const message = `The profile ${quoted(name)} belongs to the approver ${quoted(holder)}.`;
  throw new Refusal('conflict', 'profile-exists', `${message} Name that approver, or choose another name.`);
}

/** A revert can bring a row together with an encoding in which an export could not write it. */
async function checkRepertoire({ draft, report }: Drafting, approver: string, { name, encoding }: Profile) {
  const message = `The row cannot be written in ${encoding}. Import the profile again, in UTF-8.`;
  const values = [draft.revision, approver, keyPrefix(name)];
  for await (const rows of draft.sql.cursor<{ file: string; line: number; raw: string }>(BEYOND_ASCII, values)) {
    const lost = rows.filter(
      ({ raw }) => iconv.decode(iconv.encode(raw, encoding), encoding, { stripBOM: false }) !== raw,
    );
    report.add(lost.map(({ file, line }) => problem('invalid-encoding', message, { file, line })));
  }
}
