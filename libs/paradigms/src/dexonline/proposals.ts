import { createHash } from 'node:crypto';
import { counted } from '#core';
import type { View } from '#ledger';
import { planTemporary } from './definition-steps.js';
import type { DumpedDefinition, DumpedSource } from './sources.js';
import { Spool } from './spool.js';
import type { Step } from './step.js';

/** Few enough to review, and for the proposal to list their fingerprints. */
const DEFINITIONS_IN_PROPOSAL = 500;

export interface EarlierProposal {
  id: number;
  author: string;
  pending: boolean;
  fingerprints: string[];
}

const EARLIER = `
  select id, author, verdict is null as pending, proposed->'summary'->'dexonlineDefinitions' as fingerprints
  from proposals
  where id <= $1 and approver = $2 and verdict is distinct from 'withdrawn'
    and proposed->'summary'->'dexonlineDefinitions' is not null order by id`;

/**
 * A temporary definition is proposed once, whatever the verdict, and again only if it changes. A pending proposal is
 * outdated when the dump has since changed, activated or deleted one of its definitions; its others are proposed anew.
 */
export async function proposalsFor({ sql, revision }: View, { approver, temporary }: DumpedSource, folder: string) {
  const current = new Set<string>();
  for await (const batch of temporary.batches()) for (const definition of batch) current.add(fingerprintOf(definition));
  const earlier = await sql.rows<EarlierProposal>(EARLIER, [revision, approver]);
  const isOutdated = ({ pending, fingerprints }: EarlierProposal) =>
    pending && !fingerprints.every((one) => current.has(one));
  const proposed = new Set(earlier.flatMap((proposal) => (isOutdated(proposal) ? [] : proposal.fingerprints)));

  const steps: Step[] = [];
  const fresh: DumpedDefinition[] = [];
  for await (const batch of temporary.batches()) {
    fresh.push(...batch.filter((definition) => !proposed.has(fingerprintOf(definition))));
    while (fresh.length >= DEFINITIONS_IN_PROPOSAL) {
      steps.push(await proposing(approver, fresh.splice(0, DEFINITIONS_IN_PROPOSAL), folder));
    }
  }
  if (fresh.length > 0) steps.push(await proposing(approver, fresh, folder));
  return { steps, outdated: earlier.filter(isOutdated) };
}

async function proposing(approver: string, definitions: DumpedDefinition[], folder: string): Promise<Step> {
  const spool = new Spool<DumpedDefinition>(folder);
  await spool.add(definitions);
  const fingerprints = definitions.map(fingerprintOf);
  return {
    name: `${approver} ${fingerprints[0] ?? ''}`,
    approver,
    message: `Add ${counted(definitions.length, 'definition')} that dexonline has not reviewed`,
    propose: true,
    summary: { dexonlineDefinitions: fingerprints },
    plan: (recording) => planTemporary(spool, recording),
  };
}

function fingerprintOf({ identifier, text, expressions }: DumpedDefinition): string {
  const content = JSON.stringify([identifier, text, expressions]);
  return createHash('sha256').update(content).digest('base64url').slice(0, 16);
}
