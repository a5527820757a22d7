import type { Problem, VarietyUid } from '#core';
import type { Transaction } from '#database';
import type { Drafting } from '../changes/record-changes.js';

/**
 * A kind of thing that is asserted whole, under a key: a lexeme, an inflection model. A feature describes its kinds,
 * and they get events, permissions, review, diff, blame, revert and time travel from this folder.
 */
export interface DocumentKind<Content extends object = object> {
  name: string;
  /** Whose editors assert it. */
  owner: 'approver' | 'variety';
  /** The stored names of its events. To assert it again, even after a retraction, keeps its ID. */
  events: { asserted: string; retracted: string };
  /** Unique among its owner's documents of this kind. */
  keyOf(content: Content): string;
  titleOf(content: Content): string;
  /** The expression that it is about, if any. `blame` for that expression then shows it. */
  expressionOf?(content: Content): { variety: VarietyUid; text: string } | undefined;
  /** Reports the rules that the staged documents would break. Kinds that share one function have it called once. */
  check?: (drafting: Drafting) => Promise<void>;
  /** For a variety's document that says what its words may be: the variable of the metadata that it governs, and how. */
  convention?: { variable: string; of(content: Content): Convention };
  /** Makes again the rows that are derived from one approver's documents, for every revision. */
  rederive?(transaction: Transaction, approver: string): Promise<void>;
}

export interface Convention {
  variable: string;
  /** A value of that variable as it is to be stored, or what is wrong with it. */
  readValue: (value: string) => string | Problem[];
  /** What is wrong with any form that has this inflection. */
  checkInflection: (inflection: string) => Problem[];
}

export class DocumentKinds {
  constructor(readonly all: DocumentKind[]) {}

  named(name: string): DocumentKind {
    const kind = this.all.find((each) => each.name === name);
    if (!kind) throw new Error(`${name} is not a kind of document`);
    return kind;
  }

  ofEvent(type: string): DocumentKind | undefined {
    return this.all.find(({ events }) => events.asserted === type || events.retracted === type);
  }

  ownedBy(owner: DocumentKind['owner']): DocumentKind[] {
    return this.all.filter((kind) => kind.owner === owner);
  }
}

/** Its owner stands under `approver` or `variety`. A retraction has no content. */
export interface DocumentEvent {
  type: string;
  approver?: string;
  variety?: VarietyUid;
  key: string;
  content?: object;
}

export function ownerIn({ approver, variety }: DocumentEvent): string {
  return approver ?? variety ?? '';
}
