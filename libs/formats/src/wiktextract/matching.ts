import { groupBy } from '#core';
import type { Sense, Translation } from './record.js';

/** An index that covers more senses than this says nothing about any of them. */
const MOST_SENSES_INDEXED = 20;

/** The translations under one label, and the senses that they are for: none where that cannot be told. */
export interface Table {
  label: string;
  translations: Translation[];
  senses: Sense[];
}

export function tablesOf(translations: Translation[], senses: Sense[]): Table[] {
  const groups = groupBy(translations, (each) => `${each.sense_index ?? ''}\t${each.sense ?? ''}`);
  const wordings = senses.map((sense) => ({
    sense,
    gloss: wordsIn(sense.glosses?.at(-1) ?? '').join(' '),
    words: new Set(wordsIn([sense.glosses, sense.raw_glosses, sense.topics].flat().join(' '))),
  }));

  /** A label is most often its gloss, shortened. It must fit one sense alone. */
  function labelled(label: string): Sense[] {
    const words = wordsIn(label);
    const whole = words.join(' ');
    const same = wordings.filter(({ gloss }) => gloss === whole);
    const fitting = same.length > 0 ? same : wordings.filter((each) => words.every((word) => each.words.has(word)));
    if (fitting.length === 1) return fitting.map(({ sense }) => sense);
    return senses.length === 1 && groups.size === 1 ? senses : [];
  }

  return [...groups.values()].map((group) => {
    const label = group[0].sense?.trim() ?? '';
    const byIndex = indexed(String(group[0].sense_index ?? ''), senses);
    const isTelling = byIndex.length > 0 && byIndex.length <= MOST_SENSES_INDEXED;
    return { label, translations: group, senses: isTelling ? byIndex : labelled(label) };
  });
}

/** Takes `2`, `1a`, `1, 3` and `1–3`. Where senses have no index of their own, they count from 1. */
function indexed(index: string, senses: Sense[]): Sense[] {
  const numbered = senses.some((sense) => sense.sense_index);
  const parts = index.split(/[,;]/, MOST_SENSES_INDEXED + 1).map((part) => part.trim());
  const ranges = parts.map((part) => /^(\d+) ?[-–] ?(\d+)$/.exec(part)).filter((range) => range !== null);
  return senses.filter((sense, position) => {
    const own = String(numbered ? sense.sense_index : position + 1);
    return (
      parts.includes(own) || ranges.some(([, from, to]) => Number(from) <= Number(own) && Number(own) <= Number(to))
    );
  });
}

function wordsIn(text: string): string[] {
  const folded = text.normalize('NFC').toLowerCase();
  return folded.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
