import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, type Page, type Paging, type Recorded, type View, type When } from '#ledger';
import type { Preview } from '../changes/action.js';
import { differenceIn } from '../changes/difference.js';
import { documentDifference } from '../documents/difference.js';
import { DocumentKinds, ownerIn, type DocumentEvent } from '../documents/kinds.js';
import { findDocument } from '../documents/queries.js';
import { isMeaningEvent } from '../meanings/events.js';
import { loadMeanings } from '../meanings/load.js';
import { patched, type Patch } from '../patches/rules.js';
import type { Proposed } from './events.js';
import { getProposal, patchesIn } from './proposals.js';

/** A difference, and where in the changeset the next one starts. */
type Found = { difference: Preview[number]; end: number };

export class GetProposedChanges extends Query<Page<Preview[number]>> {
  constructor(
    readonly id: number,
    readonly request: When & Paging,
  ) {
    super();
  }
}

/** The changes are read from the log: they are in no read model, which is why no lookup can show them. */
@QueryHandler(GetProposedChanges)
export class GetProposedChangesHandler implements IQueryHandler<GetProposedChanges> {
  constructor(
    private readonly ledger: Ledger,
    private readonly kinds: DocumentKinds,
  ) {}

  async execute({ id, request }: GetProposedChanges): Promise<Page<Preview[number]>> {
    const view = await this.ledger.view(request);
    const { proposed } = await getProposal(view, id);
    const basis = { ...view, revision: proposed.basis };
    const from = keyAfter(request, z.int().min(0).max(proposed.changeset.events)) ?? 0;
    const documents = await this.documents(basis, proposed, from, request.limit + 1);
    const meanings = await this.meanings(basis, proposed, from, request.limit + 1 - documents.length);
    const { items, next } = pageOf([...documents, ...meanings], request.limit, ({ end }) => end);
    return { items: items.map(({ difference }) => difference), next };
  }

  /** A changeset has its documents before its meanings. */
  private async documents(basis: View, { changeset }: Proposed, from: number, wanted: number): Promise<Found[]> {
    const found: Found[] = [];
    for await (const events of this.ledger.replayer.eventsFrom(changeset, from)) {
      for (const recorded of events) {
        if (found.length === wanted || isMeaningEvent(recorded)) return found;
        const [kind, event] = [this.kinds.ofEvent(recorded.type), recorded as Recorded<DocumentEvent>];
        if (!kind) continue;
        const [owner, { key, content: after = null }] = [ownerIn(event), event];
        const before = (await findDocument(basis, kind, owner, key))?.content ?? null;
        found.push({
          difference: documentDifference(kind, { kind: kind.name, owner, key, before, after }),
          end: event.serial,
        });
      }
    }
    return found;
  }

  private async meanings(
    basis: View,
    { changeset, approver }: Proposed,
    from: number,
    wanted: number,
  ): Promise<Found[]> {
    if (wanted === 0 || approver === undefined) return [];
    const patches: (Patch & { end: number })[] = [];
    for await (const batch of patchesIn(this.ledger.replayer.eventsFrom(changeset, from))) {
      if (patches.push(...batch.slice(0, wanted - patches.length)) === wanted) break;
    }
    const then = await loadMeanings(
      basis,
      patches.flatMap(({ meaning }) => meaning ?? []),
    );
    return patches.map((patch) => {
      const { meaning, end } = patch;
      const before = then.get(meaning ?? 0)?.facts ?? [];
      return { difference: differenceIn({ meaning, before, after: patched(before, patch) }, approver), end };
    });
  }
}
