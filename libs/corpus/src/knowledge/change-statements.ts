import { readFile } from 'node:fs/promises';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import {
  codePointName,
  counted,
  problem,
  Refusal,
  tidy,
  unstorableCharacter,
  type Problem,
  type VarietyUid,
} from '#core';
import { decodeText } from '#formats';
import { Ledger, type Audit } from '#ledger';
import { Editing, findDocument, type ChangeResult, type Delivery, type Recording, type Upload } from '#lexicon';
import { Catalogues } from '#registry';
import { readStatements, type Placed, type Statement } from '../statements.js';
import { claimsAt } from './claims.js';
import { statementDocuments } from './kinds.js';
import { inForce, positionsFor, STATEMENT_LIMITS, statementKey } from './statement.js';

/** Whose a new statement is, unless the user says. */
export const USUAL_RULES_APPROVER = 'rules';

export interface StatementTerms extends Delivery {
  variety: string;
  approver?: string;
}

/** Sets a statement or, with no text, retracts it. Unless an approver is named, it is the one in force. */
export class ChangeStatement extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly statement: Omit<Statement, 'text'> & { text: string | null },
    readonly options: StatementTerms,
  ) {
    super();
  }
}

/** Asserts the statements of a rule file. With `replace`, the approver's others about the variety are retracted. */
export class LoadStatements extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly upload: Upload,
    readonly options: StatementTerms & { encoding?: string; replace?: boolean },
  ) {
    super();
  }
}

@CommandHandler(ChangeStatement)
export class ChangeStatementHandler implements ICommandHandler<ChangeStatement> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, statement: { kind, name, text }, options }: ChangeStatement): Promise<ChangeResult> {
    const view = await this.ledger.current();
    const variety = (await this.catalogues.at(view)).resolve(options.variety);
    const holder = inForce(await claimsAt(view, variety)).find((each) => each.kind === kind && each.name === name);
    const approver = options.approver ?? holder?.approver ?? USUAL_RULES_APPROVER;
    const key = statementKey(variety, { kind, name });
    return this.editing.perform(audit, {
      approver,
      message: `${text === null ? 'Remove' : 'Set'} ${kind} ${name} of ${variety}`,
      delivery: options,
      registers: true,
      async plan(recording) {
        const present = await findDocument(recording.draft, statementDocuments, approver, key);
        const message = `There is no ${kind} ${name} about ${variety}${options.approver ? ` by ${approver}` : ''}.`;
        if (!present && text === null)
          throw new Refusal('not-found', 'unknown-statement', `${message} "text statement list" shows the statements.`);
        if (!present && audit.unchangedSince !== undefined) throw new Refusal('stale', 'changed-meanwhile', message);
        if (present) recording.draft.requireUnchanged(`The ${kind} ${name}`, present.added);
        if (text === null) await recording.documents.retract(statementDocuments, approver, key);
        else await stageStatements(recording, variety, [{ kind, name, text: tidy(text) }]);
        return {};
      },
    });
  }
}

@CommandHandler(LoadStatements)
export class LoadStatementsHandler implements ICommandHandler<LoadStatements> {
  constructor(private readonly editing: Editing) {}

  async execute({ audit, upload, options }: LoadStatements): Promise<ChangeResult> {
    const { text, warnings } = decodeText(await readFile(upload.path), options.encoding);
    const { statements, problems } = readStatements(text);
    if (statements.length + problems.length === 0)
      problems.push(problem('no-statements', 'The file has no statements. Check that it is the right one.'));
    return this.editing.perform(audit, {
      approver: options.approver ?? USUAL_RULES_APPROVER,
      message: `Load the statements of ${upload.name}`,
      delivery: options,
      registers: true,
      summary: { file: { name: upload.name, sha256: upload.sha256 } },
      bulk: true,
      async plan(recording: Recording) {
        recording.report.add([...warnings, ...problems]);
        const variety = recording.varieties.catalogue.resolve(options.variety);
        await stageStatements(recording, variety, statements, options);
        return {};
      },
    });
  }
}

/** Stages statements as the approver's, in their order. */
export async function stageStatements(
  { draft, documents, approver, report }: Recording,
  variety: VarietyUid,
  statements: Placed[],
  { replace = false } = {},
): Promise<void> {
  report.add(faultsIn(statements));
  report.refuseIfFailed();
  const own = (await claimsAt(draft, variety)).filter((claim) => claim.approver === approver.label);
  const positions = positionsFor(
    statements.map((statement) => statementKey(variety, statement)),
    new Map(own.map((claim) => [statementKey(variety, claim), claim.position])),
  );
  await documents.assert(
    statementDocuments,
    approver.label,
    statements.map(({ kind, name, text, place }, index) => ({
      content: { variety, kind, name, text, position: positions[index] ?? 0 },
      place,
    })),
  );
  if (replace) await documents.retractOthersUnder(statementDocuments, approver.label, `${variety}/`);
}

function faultsIn(statements: Placed[]): Problem[] {
  const seen = new Set<string>();
  return statements.flatMap(({ kind, name, text, place }) => {
    const character = unstorableCharacter(name + text);
    if (character !== undefined)
      return problem('forbidden-character', `${codePointName(character)} is not text. Remove it.`, place);
    if (name.length > STATEMENT_LIMITS.name || text.length > STATEMENT_LIMITS.text) {
      const limits = `${counted(STATEMENT_LIMITS.name, 'character')}, and a text ${counted(STATEMENT_LIMITS.text, 'character')}`;
      return problem('text-too-long', `A statement’s name may have ${limits}. Split it.`, place);
    }
    const title = `${kind} ${name}`;
    if (seen.has(title)) return problem('repeated-statement', `${title} is stated twice. Rename or remove one.`, place);
    seen.add(title);
    return [];
  });
}
