import type { MeaningContent, VarietyText } from '#core';
import type { Writer } from '../writer.js';

export const jsonlWriter: Writer = {
  format: 'jsonl',
  mediaType: 'application/x-ndjson; charset=utf-8',
  extension: 'jsonl',
  losses: () => [],
  async *write(meanings) {
    for await (const meaning of meanings) yield `${JSON.stringify(canonical(meaning))}\n`;
  },
};

/** Fields in one order and no empty lists, so that the same content is always the same bytes. */
function canonical({ identifier, denotations, definitions, domains }: MeaningContent): MeaningContent {
  return {
    identifier,
    denotations: denotations.map(({ variety, text, wordClasses, metadata }) => ({
      variety,
      text,
      wordClasses: unlessEmpty(wordClasses),
      metadata: unlessEmpty(metadata)?.map(({ variable, value }) => ({ variable, value })),
    })),
    definitions: unlessEmpty(definitions)?.map(varietyText),
    domains: unlessEmpty(domains)?.map(varietyText),
  };
}

function varietyText({ variety, text }: VarietyText): VarietyText {
  return { variety, text };
}

function unlessEmpty<T>(items: T[] | undefined): T[] | undefined {
  return items?.length ? items : undefined;
}
