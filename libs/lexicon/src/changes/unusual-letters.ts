import { codePointName, counted, quoted, warning, type Place, type Problem } from '#core';
import type { VarietyRules } from '#registry';
import { unusualLetter } from './rules.js';

const LETTERS_FOR_EACH_VARIETY = 10;
const MAX_WARNINGS = 30;

interface Sighting {
  text: string;
  place: Place;
  others: number;
}

/** Warns of letters outside a variety's exemplars: once for each letter, since a large source repeats its habits. */
export class UnusualLetters {
  private readonly seen = new Map<string, Map<string, Sighting>>();

  look(variety: VarietyRules, text: string, place: Place): void {
    const letter = unusualLetter(variety, text);
    if (letter === undefined) return;
    const letters = this.seen.get(variety.uid) ?? new Map<string, Sighting>();
    this.seen.set(variety.uid, letters);
    const sighting = letters.get(letter);
    if (sighting) sighting.others++;
    else if (letters.size < LETTERS_FOR_EACH_VARIETY) letters.set(letter, { text, place, others: 0 });
  }

  warnings(): Problem[] {
    const all = [...this.seen].flatMap(([uid, letters]) =>
      [...letters].map(([letter, { text, place, others }]) => {
        const more = others > 0 ? ` (and ${counted(others, 'more expression')})` : '';
        const holds = `${quoted(text)}${more} holds ${codePointName(letter)} ${quoted(letter)}`;
        return warning('character-not-exemplar', `${holds}, which is not an exemplar character of ${uid}.`, place);
      }),
    );
    if (all.length <= MAX_WARNINGS) return all;
    const more = `Other letters are outside the exemplars too, in ${counted(this.seen.size, 'variety', 'varieties')} in all.`;
    return [...all.slice(0, MAX_WARNINGS), warning('character-not-exemplar', more)];
  }
}
