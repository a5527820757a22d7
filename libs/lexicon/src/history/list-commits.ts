import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, type Commit, type Page, type Paging, type When } from '#ledger';
import { approvers, Catalogues, scope, users } from '#registry';
import { Tally } from '../changes/tally.js';

export const Revision = z
  .object({
    revision: z.int(),
    time: z.iso.datetime(),
    actor: z.string().describe('The author of the change.'),
    reviewer: z.string().nullable().describe('Who accepted it, if it was proposed.'),
    message: z.string(),
    approvers: z.array(z.string()),
    events: z.int(),
    ...Tally.partial().shape,
    file: z.object({ name: z.string(), sha256: z.string() }).optional().describe('What was imported.'),
    proposal: z.int().optional(),
    reverts: z.int().optional(),
    hash: z.string(),
  })
  .meta({ id: 'Revision' });
export type Revision = z.infer<typeof Revision>;

/** Who asserted something, when and why. */
export const Origin = Revision.pick({
  revision: true,
  time: true,
  actor: true,
  reviewer: true,
  message: true,
  file: true,
});

export function revisionOf(commit: Commit): Revision {
  const { scopes, changeset, summary, reviewer = null } = commit;
  const labels = scopes.flatMap((name) => /^(?:approver|assertions|proposals):(.*)$/.exec(name)?.[1] ?? []);
  // What a proposal would assert is not what its opening did.
  const told = summary.proposes ? { proposal: commit.revision } : summary;
  return Revision.parse({ ...told, ...commit, reviewer, approvers: [...new Set(labels)], events: changeset.events });
}

export interface CommitFilter extends When, Paging {
  approver?: string;
  /** As author or as reviewer. */
  user?: string;
  variety?: string;
  since?: Date;
  until?: Date;
}

/** The log, newest first. */
export class ListCommits extends Query<Page<Revision>> {
  constructor(readonly filter: CommitFilter) {
    super();
  }
}

const OF_VARIETY = [scope.variety, scope.usage, scope.grammar, scope.grammarProposals, scope.statements, scope.corpus];

const COMMITS = `
  select commit from commits
  where revision <= $1
    and ($2::text[] is null or scopes && $2) and ($3::text[] is null or scopes && $3)
    and ($4::text is null or $4 in (actor, reviewer))
    and ($5::timestamptz is null or time >= $5) and ($6::timestamptz is null or time <= $6)
  order by revision desc limit $7`;

@QueryHandler(ListCommits)
export class ListCommitsHandler implements IQueryHandler<ListCommits> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ filter }: ListCommits): Promise<Page<Revision>> {
    const { approver, user, variety, since, until, limit } = filter;
    const view = await this.ledger.view(filter);
    if (approver) await approvers.get(view, approver);
    if (user) await users.get(view, user);
    const uid = variety && (await this.catalogues.at(view)).resolve(variety);
    const rows = await view.sql.rows<{ commit: Commit }>(COMMITS, [
      Math.min(view.revision, (keyAfter(filter, z.int().min(1)) ?? Infinity) - 1),
      approver && [scope.approver(approver), scope.assertions(approver), scope.proposals(approver)],
      uid && OF_VARIETY.map((scopeOf) => scopeOf(uid)),
      user,
      since,
      until,
      limit + 1,
    ]);
    const revisions = rows.map(({ commit }) => revisionOf(commit));
    return pageOf(revisions, limit, ({ revision }) => revision);
  }
}

export class GetRevision extends Query<Revision> {
  constructor(readonly revision: number) {
    super();
  }
}

@QueryHandler(GetRevision)
export class GetRevisionHandler implements IQueryHandler<GetRevision> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ revision }: GetRevision): Promise<Revision> {
    return revisionOf(await this.ledger.commitAt(revision));
  }
}
