import { MAX_LENGTHS, type MeaningContent, type VarietyText } from '#core';
import type { Omissions } from './omissions.js';

/** Says nothing twice, and counts as left out the notes that are too long to store. */
export function compact(meaning: MeaningContent, line: number, omissions: Omissions): MeaningContent {
  const fits = (text: string, longest: number): boolean => {
    if (text.length > longest) omissions.add('field too long to store', line);
    return text.length <= longest;
  };
  const once = <T extends VarietyText>(texts: T[] = []): T[] => distinct(texts, ({ variety, text }) => variety + text);
  const denotations = once(meaning.denotations).map(({ variety, text, wordClasses = [], metadata = [] }) => {
    const kept = distinct(metadata, ({ variable, value }) => `${variable}\n${value}`).filter(
      ({ variable, value }) => fits(value, MAX_LENGTHS.value) && fits(variable, MAX_LENGTHS.variable),
    );
    return {
      variety,
      text,
      ...(wordClasses.length > 0 && { wordClasses: [...new Set(wordClasses)] }),
      ...(kept.length > 0 && { metadata: kept }),
    };
  });
  const definitions = once(meaning.definitions).filter(({ text }) => fits(text, MAX_LENGTHS.definition));
  const domains = once(meaning.domains).filter(({ text }) => fits(text, MAX_LENGTHS.expression));
  return {
    ...(meaning.identifier !== undefined && { identifier: meaning.identifier }),
    denotations,
    ...(definitions.length > 0 && { definitions }),
    ...(domains.length > 0 && { domains }),
  };
}

function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
