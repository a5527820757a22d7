import { z } from 'zod';
import { permanentLine } from '../fields.js';

/** The superuser that every store has from the start. */
export const OWNER = 'owner';

export const Alias = z
  .string()
  .regex(/^[a-z0-9][a-z0-9._-]{0,39}$/, 'must be up to 40 lower-case letters, digits, dots, hyphens or underscores');

export const UserRecord = z.strictObject({
  name: permanentLine(200).nullable(),
  url: permanentLine(2000).nullable(),
  approved: z.boolean().describe('Only an approved user writes.'),
  superuser: z.boolean().describe('A superuser is an editor of everything, and manages users.'),
});
export type UserRecord = z.infer<typeof UserRecord>;

export const NEW_USER: UserRecord = { name: null, url: null, approved: false, superuser: false };

export interface User extends UserRecord {
  id: number;
  alias: string;
  /** Null for the owner, who is older than the ledger. */
  enrolled: Date | null;
}

export type UserEvent =
  | { type: 'UserEnrolled'; user: string; record: UserRecord }
  | { type: 'UserChanged'; user: string; changes: Partial<UserRecord> };
