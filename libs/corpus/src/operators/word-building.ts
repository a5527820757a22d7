import { baseFormOf, type Dictionary } from '../dictionary/index.js';
import { partsOf, unitsIn, unitsSpelt, type Lexical, type WordUnit } from './values.js';

/** A root stands for the words that are spelt like it. */
function wordsFor(dictionary: Dictionary, unit: Lexical): WordUnit[] {
  if (unit.kind === 'root')
    return unitsSpelt(dictionary, unit.text).filter(({ reading }) => reading.root === unit.text);
  return unit.kind === 'word' ? [unit] : [];
}

/** The forms of a pronoun share only their root: `his` is a lemma of its own. */
export function lexform(dictionary: Dictionary, form: string, unit: Lexical): WordUnit[] {
  return wordsFor(dictionary, unit).flatMap(({ reading: { lemma, root, wordClass }, feature }) => {
    const lemmas = wordClass === 'PRON' ? [lemma, root, ...dictionary.derivedFrom(root)] : [lemma];
    const readings = lemmas.flatMap((each) => dictionary.unitsOf(each));
    const units = unitsIn(readings.filter((each) => each.wordClass === wordClass && each.form === form));
    return units.find((each) => each.feature === feature) ?? units[0] ?? [];
  });
}

/** An ending may respell its stem, as `ion` does `decide`. Anything else is joined letter for letter. */
export function concat(dictionary: Dictionary, first: Lexical, second: Lexical): WordUnit[] {
  if (first.kind === 'feature' || second.kind === 'feature') return [];
  const joined = unitsSpelt(dictionary, first.text + second.text);
  const { root, prefix, ending } = partsOf(dictionary, first);
  if (joined.length > 0 || second.kind !== 'ending' || !root || ending) return joined;
  const derived = [...new Set([root, prefix + root])].flatMap((each) => dictionary.derivedFrom(each));
  return unitsIn(
    derived
      .flatMap((lemma) => dictionary.unitsOf(lemma))
      .filter((each) => each.root === root && (each.prefix ?? '') === prefix && each.ending === second.text)
      .filter((each) => each.form === baseFormOf(each.wordClass)),
  );
}

/** Takes off the word's own ending, or else the letters of the part, from its end or from its start. */
export function remove(dictionary: Dictionary, whole: Lexical, part: Lexical): WordUnit[] {
  const { root, prefix, ending } = partsOf(dictionary, whole);
  const { text } = whole;
  const remainders = [
    part.kind === 'ending' && part.text === ending && root && prefix + root,
    part.kind !== 'prefix' && text.endsWith(part.text) && text.slice(0, -part.text.length),
    part.kind !== 'ending' && text.startsWith(part.text) && text.slice(part.text.length),
  ];
  return remainders.flatMap((each) => (each ? unitsSpelt(dictionary, each) : []));
}
