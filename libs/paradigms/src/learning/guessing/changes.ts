import { align } from '../../engine/align.js';
import { asForm, derive, learn, withoutAccents } from '../../engine/index.js';
import { UNKNOWN_SHIFT, type Derivation } from '../../models/model.js';

/** Something done to a word. Changes that do the same have the same name. */
export interface Change {
  name: string;
  /** Gives nothing if the word lacks what is to be replaced. */
  apply: (word: string) => string | undefined;
}

/** How a form comes from its lemma: the tail's change, then the head's. */
export interface Recipe {
  head: Change;
  tail: Change;
}

export function follow({ head, tail }: Recipe, word: string): string | undefined {
  const changed = tail.apply(word);
  return changed === undefined ? undefined : head.apply(changed);
}

/** As a model does it: each letter is sought from the right, so an umlaut finds its vowel in a stem of any length. */
export function byLetters(lemma: string, form: string): Recipe {
  const { prefix, transforms } = learn(asForm(lemma), asForm(form));
  const change = (part: Omit<Derivation, 'accentShift'>): Change => {
    const derivation = { ...part, accentShift: UNKNOWN_SHIFT };
    return {
      name: JSON.stringify(part),
      apply(word) {
        const derived = derive(asForm(word), derivation);
        return typeof derived === 'string' ? withoutAccents(derived) : undefined;
      },
    };
  };
  return { head: change({ prefix, transforms: [] }), tail: change({ transforms }) };
}

/** Repeats the letter before it, so that stop, stopped teaches rub, rubbed. No stored text holds a tab. */
const DOUBLE = '\t';

/** `distance` is the number of letters between it and the nearer end of the word. */
type Edit = [distance: number, from: string, to: string];

/** Each edit keeps its distance from its end of the word, which suits infixes and vowel patterns. */
export function byPlaces(lemma: string, form: string): Recipe {
  const [source, target] = [Array.from(lemma), Array.from(form)];
  const last = { base: source.length, form: target.length, length: 0 };
  const { runs, stem } = align(source, target) ?? { runs: [], stem: { base: -1 } };
  const [head, tail]: [Edit[], Edit[]] = [[], []];
  let [i, j] = [0, 0];
  for (const run of [...runs, last]) {
    const [from, to] = [source.slice(i, run.base).join(''), target.slice(j, run.form).join('')];
    if (from !== to && run.base <= stem.base) head.unshift([i, from, to]);
    else if (from !== to) {
      const doubled = from === '' && target[j] === source[i - 1];
      tail.push([source.length - run.base, from, doubled ? DOUBLE + target.slice(j + 1, run.form).join('') : to]);
    }
    [i, j] = [run.base + run.length, run.form + run.length];
  }
  return { head: placed(head, 'head'), tail: placed(tail, 'tail') };
}

/** The innermost edit comes first, so that it moves none of the others. */
function placed(edits: Edit[], end: keyof Recipe): Change {
  return {
    name: JSON.stringify(edits),
    apply(word) {
      const letters = Array.from(word);
      for (const [distance, from, to] of edits) {
        const { length } = Array.from(from);
        const at = end === 'head' ? distance : letters.length - distance - length;
        if (at < 0 || at > letters.length || letters.slice(at, at + length).join('') !== from) return undefined;
        letters.splice(
          at,
          length,
          ...Array.from(to, (letter) => (letter === DOUBLE ? (letters[at - 1] ?? '') : letter)),
        );
      }
      return letters.join('');
    },
  };
}
