import type { VarietyUid } from '#core';
import { held, type View } from '#ledger';
import { lexemes } from '../lexemes/kinds.js';
import type { Lexeme } from '../lexemes/lexeme.js';

const PAGE = 2000;

const LEXEMES = `
  select id, text, content from documents d
  where variety = $2 and text is not null and kind = $3 and ($4::text is null or owner = $4) and ${held('d')}
    and text >= $5 and (text, id) > ($5, $6)
  order by text, id limit ${PAGE}`;

/** A variety's lexemes, or one approver's among them, a page at a time and in the order of their texts. */
export async function* lexemesIn(view: View, variety: VarietyUid, approver?: string): AsyncGenerator<Lexeme[]> {
  for (let after: { text: string; id: number } | undefined = { text: '', id: 0 }; after;) {
    const values: unknown[] = [view.revision, variety, lexemes.name, approver, after.text, after.id];
    const rows = await view.sql.rows<{ id: number; text: string; content: Lexeme }>(LEXEMES, values);
    yield rows.map(({ content }) => content);
    after = rows[PAGE - 1];
  }
}
