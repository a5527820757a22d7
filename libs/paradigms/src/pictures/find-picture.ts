import { Refusal } from '#core';
import { held, type View } from '#ledger';
import type { DocumentRow } from '#lexicon';
import type { Picture } from './picture.js';

const BY_HASH = `
  select * from documents d where kind = 'picture' and owner = $2 and key >= $3 and key < $3 || 'g' and ${held('d')} limit 2`;

/** An approver's picture, by its hash or the start of it. */
export async function getPicture(
  { sql, revision }: View,
  approver: string,
  hash: string,
): Promise<DocumentRow<Picture>> {
  const [found, another] = await sql.rows<DocumentRow<Picture>>(BY_HASH, [revision, approver, hash]);
  if (!found) throw new Refusal('not-found', 'unknown-picture', `${approver} has no picture ${hash}.`);
  if (!another) return found;
  throw new Refusal(
    'invalid',
    'ambiguous-picture',
    `Several pictures of ${approver} begin with ${hash}. Give more digits.`,
  );
}
