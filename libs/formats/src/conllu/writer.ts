import type { AnyIterable } from '#core';
import { FIELDS } from './sentence.js';

/** A sentence that was read, or a new one, whose tokens need only the fields that are known. */
export interface ConlluDraft {
  comments?: string[];
  tokens: Partial<Record<(typeof FIELDS)[number], string>>[];
}

/** The format has no escapes, so a tab or line break within a field becomes a space. */
export async function* writeConllu(sentences: AnyIterable<ConlluDraft>): AsyncGenerator<string> {
  for await (const { comments = [], tokens } of sentences) {
    const lines = [
      ...comments.map((comment) => `#${comment.replace(/[\r\n]+/g, ' ')}`),
      ...tokens.map((token) => FIELDS.map((field) => token[field]?.replace(/[\t\r\n]+/g, ' ') || '_').join('\t')),
    ];
    yield `${lines.join('\n')}\n\n`;
  }
}
