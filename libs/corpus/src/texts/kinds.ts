import { problem, quoted, Refusal } from '#core';
import type { Draft } from '#ledger';
import { DOCUMENTS_AFTER, type DocumentKind, type Drafting } from '#lexicon';
import { scope } from '#registry';
import { giveCodes } from '../codes/index.js';
import { rederive } from './derive.js';
import { findText } from './stored.js';
import { LONGEST_KEY, PASSAGE, passageKey, TEXT, type Passage, type Text } from './text.js';

export const textDocuments: DocumentKind<Text> = {
  name: TEXT,
  owner: 'approver',
  events: { asserted: 'TextAsserted', retracted: 'TextRetracted' },
  keyOf: ({ name }) => name,
  titleOf: ({ name }) => name,
  check: checkTexts,
  rederive,
};

export const passageDocuments: DocumentKind<Passage> = {
  name: PASSAGE,
  owner: 'approver',
  events: { asserted: 'PassageAsserted', retracted: 'PassageRetracted' },
  keyOf: ({ text, number }) => passageKey(text, number),
  titleOf: ({ text, number }) => `${number} of ${text}`,
  check: checkTexts,
};

const TOUCHED = `
  select distinct owner as approver, split_part(key, '/', 1) as name from staged_documents
  where kind in ('${TEXT}', '${PASSAGE}') order by 1, 2`;

const AFTER = `
  select (select content from ${DOCUMENTS_AFTER} d where kind = '${TEXT}' and owner = $2 and key = $3) as text,
         (select count(*) from ${DOCUMENTS_AFTER} d
          where kind = '${PASSAGE}' and owner = $2 and key between $3 || '/' and $3 || '/:') as passages`;

const rootsStaged = (comparison: string) => `
  select left(r->>6, ${LONGEST_KEY}) as spelling from staged_documents s, jsonb_array_elements(s.content->'readings') r
  where s.kind = '${PASSAGE}' and s.content->>'variety' = $2 and r->>12 is not null and r->>0 ${comparison} 'word'`;

/**
 * What an addition, a revert, a restoration and an accepted proposal all meet. Codes are given here, on the way that
 * all of them take, so a proposal holds none that could be taken before it is accepted.
 */
async function checkTexts({ draft, report, varieties }: Drafting): Promise<void> {
  const used = new Set<string>();
  for (const { approver, name } of await draft.sql.rows<{ approver: string; name: string }>(TOUCHED)) {
    await requireOwnName(draft, approver, name);
    const values = [draft.revision, approver, name];
    const { text, passages } = await draft.sql.one<{ text: Text | null; passages: number }>(AFTER, values);
    if (text) used.add(text.variety);
    for (const state of [await findText(draft, name), text]) if (state) draft.touches(scope.corpus(state.variety));
    if (passages === (text?.passages ?? 0)) continue;
    const message = `This would leave only a part of the text ${quoted(name)}. Revert the later changes first.`;
    report.add([problem('partial-text', message)]);
  }
  if (report.failed) return;
  await varieties.ensure(used);
  for (const variety of used) {
    await giveCodes(draft, variety, 'root', rootsStaged('='));
    await giveCodes(draft, variety, 'phrase', rootsStaged('<>'));
  }
}

export async function requireOwnName(draft: Draft, approver: string, name: string): Promise<void> {
  // Approvers do not otherwise wait for each other, and two may want one name.
  draft.reliesOn(scope.text(name));
  draft.touches(scope.text(name));
  const holder = (await findText(draft, name))?.approver ?? approver;
  if (holder === approver) return;
  const message = `The text ${quoted(name)} belongs to the approver ${quoted(holder)}.`;
  throw new Refusal('conflict', 'text-exists', `${message} Name that approver, or choose another name.`);
}
