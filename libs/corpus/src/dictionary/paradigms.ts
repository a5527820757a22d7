import type { Affixes } from './affixes.js';
import { formCodeOf } from './forms.js';
import type { Inflections } from './inflections.js';
import type { Entry, Lexeme } from './lexemes.js';
import type { Reading } from './words.js';

/** A reading before it is set beside the others of its spelling. */
export interface Weighed {
  reading: Reading;
  frequency: number;
  lemmaFrequency: number;
  provisional: boolean;
}

/** For a word whose frequency nobody states. */
const DEFAULT_FREQUENCY = 5;

/** A lexeme's forms: those that are listed, and in the place of the others what the rules make. */
export function paradigmOf(lexeme: Lexeme, inflections: Inflections, affixes: Affixes): Weighed[] {
  const { lemma, wordClass, base, listed } = lexeme;
  const regular = inflections.paradigm(lemma, wordClass);
  const whole = (base?.frequency ?? 0) || DEFAULT_FREQUENCY;
  const derivation = affixes.derivationOf(lexeme);
  const inflected = listed.filter(({ form }) => form !== base?.form);
  const frequencyOf = ({ form, frequency }: Entry) => frequency || whole * (regular.get(form)?.share ?? 1);
  // A rarer spelling beside the regular one, as `learnt` is, does not make a word irregular.
  const irregular = inflected.some(
    (entry) =>
      !inflected.some(
        (other) =>
          other.form === entry.form &&
          other.text === regular.get(entry.form)?.text &&
          frequencyOf(other) >= frequencyOf(entry),
      ),
  );

  const weighed = (entry: Entry, own?: Entry): Weighed => ({
    reading: {
      text: entry.text,
      lemma,
      wordClass,
      form: entry.form,
      formCode: formCodeOf(wordClass, entry.form, irregular),
      ...(own?.root ? { root: own.root, prefix: null, ending: null } : derivation),
      features: own?.features.length ? own.features : (base?.features ?? []),
      share: 1,
      known: true,
    },
    frequency: frequencyOf(entry),
    lemmaFrequency: whole,
    provisional: entry.provisional,
  });

  const forms = listed.map((entry) => weighed(entry, entry));
  if (base) {
    if (!listed.some(({ text, form }) => text === lemma && form === base.form))
      forms.push(weighed({ ...base, frequency: 0 }));
    for (const [form, { text }] of regular) {
      const replaced = form === base.form || inflected.some((entry) => entry.form === form);
      if (!replaced) forms.push(weighed({ ...base, text, form, frequency: 0 }));
    }
  }
  return forms.sort((a, b) => b.frequency - a.frequency);
}
