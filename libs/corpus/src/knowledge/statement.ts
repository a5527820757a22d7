import { z } from 'zod';
import type { Place, VarietyUid } from '#core';
import { permanentLine } from '#registry';
import { STATEMENT_KINDS, type Statement } from '../statements.js';

/** The name of its kind of document. */
export const STATEMENT = 'statement';

export const STATEMENT_LIMITS = { name: 300, text: 100_000, fileBytes: 16 * 2 ** 20 };

export const StatementName = permanentLine(STATEMENT_LIMITS.name).refine(
  (name) => !/[\s:]/.test(name),
  'must hold no space or colon',
);
export const StatementKindName = z.enum(STATEMENT_KINDS);

export interface StoredStatement extends Statement {
  variety: VarietyUid;
  /** Orders an approver's statements as their file did. It may be a fraction, so that an insertion moves no other. */
  position: number;
}

export function statementKey(variety: VarietyUid, { kind, name }: Pick<Statement, 'kind' | 'name'>): string {
  return `${variety}/${kind}/${name}`;
}

/** One approver's word on a kind and name. */
export interface Claim extends StoredStatement {
  approver: string;
  quality: number;
  place?: Place;
}

/**
 * Of several claims to one kind and name, that of the best quality holds, and among equals the newest approver's. It
 * takes the place of the first, so that correcting a statement does not change the order.
 */
export function inForce<C extends Claim>(claims: C[]): C[] {
  const winners = new Map<string, C>();
  for (const claim of claims) {
    const key = statementKey(claim.variety, claim);
    if (claim.quality >= (winners.get(key)?.quality ?? 0)) winners.set(key, claim);
  }
  return [...winners.values()];
}

/** Positions for statements in the order of a file, which keep as many of the present ones as that order allows. */
export function positionsFor(keys: string[], present: ReadonlyMap<string, number>): number[] {
  const kept = keys.flatMap((key) => present.get(key) ?? []).sort((one, other) => one - other);
  let last = 0;
  for (const position of present.values()) last = Math.max(last, position);
  const positions: number[] = [];
  let [waiting, used] = [0, 0];
  for (const key of keys) {
    const position = present.has(key) ? kept[used++] : undefined;
    if (position === undefined) waiting++;
    else {
      const before = positions.at(-1) ?? position - 1;
      for (let step = 1; step <= waiting; step++) positions.push(before + ((position - before) * step) / (waiting + 1));
      positions.push(position);
      waiting = 0;
    }
  }
  while (waiting-- > 0) positions.push(++last);
  return positions;
}
