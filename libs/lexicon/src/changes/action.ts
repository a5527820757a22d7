import type { Problem, VarietyUid } from '#core';
import type { Receipt, Summary, Watch } from '#ledger';
import type { ApproverRecord } from '#registry';
import type { DocumentDifference } from '../documents/difference.js';
import type { Changes } from './change.js';
import type { MeaningDifference } from './difference.js';
import type { Drafting, Recording } from './record-changes.js';
import type { Tally } from './tally.js';

/** What becomes of a change, if it is not simply to be committed, and who hears how it is going. */
export interface Delivery extends Pick<Watch, 'onProgress'> {
  dryRun?: boolean;
  propose?: boolean;
}

/** What an action wants of its approver's meanings and record. Documents it stages by itself. */
export interface Plan {
  changes?: Changes;
  record?: Partial<ApproverRecord>;
}

export interface Terms {
  delivery: Delivery;
  message: string;
  /** Kept in the commit. */
  summary?: Summary;
  /** The author, if this is the acceptance of their proposal. */
  proposedBy?: string;
  /** An action of any size. It may take minutes, and does not list the meanings that it makes. */
  bulk?: boolean;
  /** An action on a few meanings, which need not wait for others on the same approver. */
  narrow?: boolean;
  skipInvalid?: boolean;
}

/** Something that a user does to one approver. It may change the documents of varieties as well. */
export interface ApproverAction extends Terms {
  approver: string;
  /** Whether an approver that does not exist is to be registered. */
  registers?: boolean;
  plan(recording: Recording): Promise<Plan>;
}

/** Something that a user does to the documents of a variety alone. */
export interface VarietyAction extends Terms {
  approver?: undefined;
  variety: VarietyUid;
  plan(drafting: Drafting): Promise<unknown>;
}

export type Action = ApproverAction | VarietyAction;

export type Preview = (MeaningDifference | DocumentDifference)[];

export interface ChangeResult extends Receipt, Tally {
  problems: Problem[];
  /** The IDs of new meanings, in order. */
  meanings?: number[];
  /** The approver, if it was new. */
  registered?: string;
  proposal?: number;
  preview?: Preview;
}
