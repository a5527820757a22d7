import { Query, QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Refusal } from '#core';
import type { Page, Paging, When } from '#ledger';
import { Document, ListDocuments } from '#lexicon';
import { Lexeme, LEXEME } from './lexeme.js';
import { hasConsistentAccent } from './rules.js';

export const LexemeDocument = Document.extend({
  content: Lexeme,
  consistentAccent: z.boolean().describe('Whether it has an accent or is said to need none, but not both.'),
}).meta({ id: 'LexemeDocument' });
export type LexemeDocument = z.infer<typeof LexemeDocument>;

export function unknownLexeme(id: number, retractedIn?: number): Refusal {
  const message = retractedIn
    ? `Lexeme ${id} was retracted or renamed in revision ${retractedIn}.`
    : `There is no lexeme ${id}.`;
  return new Refusal('not-found', 'unknown-lexeme', message);
}

export class ListLexemes extends Query<Page<LexemeDocument>> {
  constructor(readonly filter: When & Paging & { id?: number; approver?: string; variety?: string; text?: string }) {
    super();
  }
}

export class GetLexeme extends Query<LexemeDocument> {
  constructor(
    readonly id: number,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(ListLexemes)
export class ListLexemesHandler implements IQueryHandler<ListLexemes> {
  constructor(private readonly queries: QueryBus) {}

  async execute({ filter: { approver, ...filter } }: ListLexemes): Promise<Page<LexemeDocument>> {
    const { items, next } = await this.queries.execute(
      new ListDocuments<Lexeme>({ ...filter, kind: LEXEME, owner: approver }),
    );
    return { items: items.map((item) => ({ ...item, consistentAccent: hasConsistentAccent(item.content) })), next };
  }
}

@QueryHandler(GetLexeme)
export class GetLexemeHandler implements IQueryHandler<GetLexeme> {
  constructor(private readonly queries: QueryBus) {}

  async execute({ id, when }: GetLexeme): Promise<LexemeDocument> {
    const { items } = await this.queries.execute(new ListLexemes({ ...when, id, limit: 1 }));
    if (!items[0]) throw unknownLexeme(id);
    return items[0];
  }
}
