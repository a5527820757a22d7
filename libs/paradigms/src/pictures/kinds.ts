import { problem, quoted } from '#core';
import { DOCUMENTS_AFTER, type DocumentKind, type Drafting } from '#lexicon';
import { lexemeKey } from '../lexemes/lexeme.js';
import { describeLexeme, nameOf, SHORT_HASH, type LexemeReference, type Picture } from './picture.js';
import { checkTags, lexemesIn } from './rules.js';

export const pictures: DocumentKind<Picture> = {
  name: 'picture',
  owner: 'approver',
  events: { asserted: 'PictureAsserted', retracted: 'PictureRetracted' },
  keyOf: ({ sha256 }) => sha256,
  titleOf: ({ sha256, lexeme }) => `${sha256.slice(0, SHORT_HASH)} of ${describeLexeme(lexeme)}`,
  expressionOf: ({ lexeme: { variety, text } }) => ({ variety, text }),
  check: checkPictures,
};

const STAGED = `
  select content as picture, array(
    select d.content from documents d where (d.kind, d.owner, d.key) = (s.kind, s.owner, s.key) and d.added <= $1) as earlier
  from staged_documents s where kind = 'picture' and content is not null order by owner, key`;

const MISSING = `
  select lexeme from jsonb_to_recordset($2) as wanted (key text, lexeme jsonb)
  where not exists (select from ${DOCUMENTS_AFTER} l
                    where l.kind = 'lexeme' and l.owner = lexeme->>'approver' and l.key = wanted.key offset 0)`;

async function checkPictures({ draft, report }: Drafting): Promise<void> {
  for await (const rows of draft.sql.cursor<{ picture: Picture; earlier: Picture[] }>(STAGED, [draft.revision])) {
    for (const { picture } of rows) report.add(checkTags(picture));
    const wanted = rows
      .flatMap(({ picture, earlier }) => newLexemes(picture, earlier))
      .map((lexeme) => ({ key: lexemeKey(lexeme), lexeme }));
    const missing = await draft.sql.rows<{ lexeme: LexemeReference }>(MISSING, [
      draft.revision,
      JSON.stringify(wanted),
    ]);
    report.add(missing.map(({ lexeme }) => unknownLexeme(lexeme)));
  }
}

/** A picture must not keep another approver from retracting a lexeme, nor be frozen by it: only new pointers count. */
function newLexemes(picture: Picture, earlier: Picture[]): LexemeReference[] {
  const fresh = new Map(lexemesIn(picture).map((lexeme) => [nameOf(lexeme), lexeme]));
  for (const lexeme of earlier.flatMap(lexemesIn)) fresh.delete(nameOf(lexeme));
  return [...fresh.values()];
}

function unknownLexeme(lexeme: LexemeReference) {
  const message = `${lexeme.approver} has no lexeme ${quoted(describeLexeme(lexeme))} in ${lexeme.variety}.`;
  return problem('unknown-lexeme', `${message} Add it first, or give its description or its approver.`);
}
