import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { isDeepStrictEqual } from 'node:util';
import { quoted, Refusal } from '#core';
import { Ledger, type Audit, type View } from '#ledger';
import { Editing, findDocument, type ChangeResult, type Delivery, type DocumentRow, type Drafting } from '#lexicon';
import { Catalogues } from '#registry';
import { strayMarkWarnings } from '../models/draft.js';
import type { LexemeDraft, LexemePatch } from './draft.js';
import { lexemes } from './kinds.js';
import { LEXEME, lexemeKey, lexemeTitle, type Lexeme } from './lexeme.js';
import { unknownLexeme } from './queries.js';
import { checkAccent, textOf } from './rules.js';

export interface LexemeResult extends ChangeResult {
  /** Its ID, once it is committed and readable. */
  lexeme?: number;
}

export class AssertLexeme extends Command<LexemeResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly given: LexemeDraft,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

/** A new expression or description makes it another lexeme, with a new ID. With no patch, it is retracted. */
export class ChangeLexeme extends Command<LexemeResult> {
  constructor(
    readonly audit: Audit,
    readonly id: number,
    readonly patch: LexemePatch | null,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(AssertLexeme)
export class AssertLexemeHandler implements ICommandHandler<AssertLexeme> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, approver, given, delivery }: AssertLexeme): Promise<LexemeResult> {
    const variety = (await this.catalogues.at(await this.ledger.current())).resolve(given.variety);
    const lexeme = { ...given, variety, text: given.text ?? textOf(given.form) };
    const result = await this.editing.perform(audit, {
      approver,
      delivery,
      message: `Assert lexeme ${lexemeTitle(lexeme)}`,
      async plan(drafting: Drafting) {
        const taken = await findDocument(drafting.draft, lexemes, approver, lexemeKey(lexeme));
        if (taken && !isDeepStrictEqual(taken.content, lexeme)) throw nameTaken(taken);
        await stage(drafting, approver, lexeme);
        return {};
      },
    });
    return withId(result, this.ledger, approver, lexeme);
  }
}

@CommandHandler(ChangeLexeme)
export class ChangeLexemeHandler implements ICommandHandler<ChangeLexeme> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, id, patch, delivery }: ChangeLexeme): Promise<LexemeResult> {
    const { owner: approver, key, content: known } = await lastVersion(await this.ledger.current(), id);
    const result = await this.editing.perform(audit, {
      approver,
      delivery,
      message: `${patch ? 'Change' : 'Retract'} lexeme ${lexemeTitle(known)}`,
      async plan(drafting: Drafting) {
        const { draft, documents } = drafting;
        const { added, removed, content } = await lastVersion(draft, id);
        const retracted = removed !== null && removed <= draft.revision ? removed : undefined;
        draft.requireUnchanged(`Lexeme ${id}`, retracted ?? added);
        if (retracted) throw unknownLexeme(id, retracted);
        await documents.retract(lexemes, approver, key);
        if (!patch) return {};
        const lexeme = patched(content, patch);
        const taken = await findDocument(draft, lexemes, approver, lexemeKey(lexeme));
        if (taken && taken.id !== id) throw nameTaken(taken);
        await stage(drafting, approver, lexeme);
        return {};
      },
    });
    return patch ? withId(result, this.ledger, approver, patched(known, patch)) : result;
  }
}

function patched(lexeme: Lexeme, patch: LexemePatch): Lexeme {
  const { description, comment, ...fields } = { ...lexeme, ...patch };
  return { ...fields, text: textOf(fields.form), description: description ?? undefined, comment: comment ?? undefined };
}

function stage({ documents, report }: Drafting, approver: string, lexeme: Lexeme): Promise<void> {
  const overrides = lexeme.overrides.flatMap(({ forms }) => forms);
  report.add([...checkAccent(lexeme), ...strayMarkWarnings([lexeme.form, ...overrides])]);
  return documents.assert(lexemes, approver, [{ content: lexeme }]);
}

async function lastVersion({ sql, revision }: View, id: number): Promise<DocumentRow<Lexeme>> {
  const found = await sql.first<DocumentRow<Lexeme>>(
    'select * from documents where id = $2 and kind = $3 and added <= $1 order by added desc limit 1',
    [revision, id, LEXEME],
  );
  if (!found) throw unknownLexeme(id);
  return found;
}

async function withId(result: ChangeResult, ledger: Ledger, approver: string, lexeme: Lexeme): Promise<LexemeResult> {
  if (result.preview || result.proposal) return result;
  return { ...result, lexeme: (await findDocument(await ledger.view({}), lexemes, approver, lexemeKey(lexeme)))?.id };
}

function nameTaken({ id, owner, content }: DocumentRow<Lexeme>): Refusal {
  const message = `${owner} already has ${quoted(lexemeTitle(content))}, as lexeme ${id}.`;
  return new Refusal('conflict', 'lexeme-exists', `${message} Change that one, or give this homonym a description.`);
}
