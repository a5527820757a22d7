import type { Changeset, Summary } from '#ledger';
import type { ApproverRecord, NewVariety } from '#registry';
import type { Tally } from '../changes/tally.js';

/** What a proposal asks for. Its assertions are a changeset like any other, but one that no commit applies. */
export type Proposed = Addressee & Request;

/** Whose editors decide: an approver's, or for a change to a variety's documents alone, that variety's. */
export type Addressee = { approver: string; variety?: undefined } | { approver?: undefined; variety: string };

interface Request extends Tally {
  message: string;
  /** The revision that it was worked out against. */
  basis: number;
  changeset: Changeset;
  record?: Partial<ApproverRecord>;
  /** The varieties that its file brought, besides default ones. */
  varieties?: NewVariety[];
  /** What the commit that accepts it is to say besides, such as the file that it came from. */
  summary?: Summary;
}

export type Verdict = 'accepted' | 'rejected' | 'withdrawn';

export const VERDICT_EVENTS = {
  accepted: 'ProposalAccepted',
  rejected: 'ProposalRejected',
  withdrawn: 'ProposalWithdrawn',
} as const;

/** A proposal is known by the revision that opened it. */
export type ProposalEvent =
  | ({ type: 'ProposalOpened' } & Proposed)
  | { type: 'ProposalCommented'; proposal: number; text: string }
  | { type: (typeof VERDICT_EVENTS)[Verdict]; proposal: number; reason?: string };
