import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { quoted, Refusal } from '#core';
import { Ledger, type When } from '#ledger';
import { openStoredText, storedSentences } from '../texts/stored.js';
import type { TextRow } from '../texts/tables.js';
import type { StyleComparison } from './answers.js';
import { varietyOf } from './selection.js';
import { compareStyles, profileOf, type Profile } from './style.js';

export const MAX_COMPARED_TEXTS = 20;

/** One text is compared with itself: its first half with its second. */
export class CompareStyles extends Query<StyleComparison> {
  constructor(
    readonly names: string[],
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(CompareStyles)
export class CompareStylesHandler implements IQueryHandler<CompareStyles> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ names, when }: CompareStyles): Promise<StyleComparison> {
    const view = await this.ledger.view(when);
    const texts: TextRow[] = [];
    for (const name of new Set(names)) texts.push(await openStoredText(view, name));
    if (texts[0]) varietyOf(texts[0], texts, 'Compare texts of one variety.');

    const whole = texts.map((text) => ({ text, label: text.name, from: 1, to: text.sentences }));
    const profiles: Profile[] = [];
    for (const { text, label, from, to } of texts.length === 1 ? texts.flatMap(halvesOf) : whole) {
      profiles.push(await profileOf(label, storedSentences(view, text, from, to)));
    }
    return compareStyles(profiles);
  }
}

function halvesOf(text: TextRow) {
  const { name, sentences } = text;
  if (sentences < 2) {
    throw new Refusal('invalid', 'text-too-short', `${quoted(name)} is too short to halve. Name a second text.`);
  }
  const middle = Math.floor(sentences / 2);
  return [
    { text, label: `${name}, first half`, from: 1, to: middle },
    { text, label: `${name}, second half`, from: middle + 1, to: sentences },
  ];
}
