import { Injectable } from '@nestjs/common';
import { Ledger, type Audit, type Draft } from '#ledger';
import { Catalogues, scope, VarietiesInUse } from '#registry';
import { DocumentKinds } from '../documents/kinds.js';
import { StagedDocuments } from '../documents/staged.js';
import { meaningId } from '../meanings/events.js';
import { openProposal } from '../review/open-proposal.js';
import type { Action, ChangeResult } from './action.js';
import { Conventions } from './conventions.js';
import { decide, type Done, type Notes } from './decide.js';
import { Report } from './report.js';

/** Takes every action the same way: permission, its plan, the rules, and then a commit, a proposal or a preview. */
@Injectable()
export class Editing {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly kinds: DocumentKinds,
  ) {}

  async perform(audit: Audit, action: Action): Promise<ChangeResult> {
    const { dryRun, propose, onProgress } = action.delivery;
    const message = audit.message ?? action.message;
    const subject = action.approver === undefined ? scope.grammar(action.variety) : scope.approver(action.approver);
    let notes: Notes = { report: new Report(), preview: [] };

    const record = async (draft: Draft) => {
      const catalogue = await this.catalogues.under(draft);
      const varieties = new VarietiesInUse(draft, catalogue, action.proposedBy);
      const documents = new StagedDocuments(draft, this.kinds);
      const conventions = await Conventions.under(draft, this.kinds);
      return decide(
        { draft, varieties, conventions, documents, report: notes.report, onProgress },
        action,
        notes.preview,
      );
    };
    const { revision, summary, commit } = await this.ledger.change<Done>(
      propose ? { ...audit, message: `Propose: ${message}` } : audit,
      {
        subject: propose || dryRun ? `${subject} ${audit.actor}` : subject,
        message,
        long: action.bulk,
        narrow: action.narrow,
        decide: async (real) => {
          notes = { report: new Report(action.skipInvalid), preview: [] };
          const draft = dryRun ? real.sketch() : real;
          const done = propose ? await openProposal(draft, { ...action, message }, record) : await record(draft);
          onProgress?.({ phase: 'committing', done: 0 });
          return { ...done, ...(propose ? { proposes: true } : action.summary) };
        },
      },
    );

    const { asserted, retracted, documents, made, registered } = summary;
    const result = { revision, asserted, retracted, documents, problems: notes.report.problems };
    if (dryRun) return { ...result, preview: notes.preview };
    if (propose) return { ...result, revision: null, proposal: revision ?? undefined };
    return { ...result, registered, meanings: made?.flatMap((meaning) => (commit ? meaningId(meaning, commit) : [])) };
  }
}
