import { NO_SHIFT, UNKNOWN_SHIFT, type Derivation, type Transform } from '../models/model.js';
import { formOf, spelled, wordOf, type Word } from './accents.js';
import { deriveFrom } from './derive.js';
import { editsBetween } from './edits.js';
import { isVowel } from './letters.js';

/**
 * How to make a form from its base. `derive` gives that form back exactly, unless only one of the two marks its
 * stress: the shift is then unknown, and the letters alone are the same.
 */
export function learn(base: string, form: string): Derivation {
  const [source, target] = [wordOf(base), wordOf(form)];
  const { prefix, transforms } = editsBetween(source.letters, target.letters);
  const derivation: Derivation = { transforms: transforms.map(written), accentShift: UNKNOWN_SHIFT };
  if (prefix) derivation.prefix = written(prefix);
  if (source.stress === undefined || target.stress === undefined) return derivation;

  const wanted = formOf(target);
  const onward = Array.from(target.letters.slice(target.stress));
  const unmoved = { ...derivation, accentShift: NO_SHIFT };
  const counted = { ...derivation, accentShift: onward.filter(isVowel).length, vowel: onward[0] };
  const countable = isVowel(counted.vowel) && counted.accentShift < UNKNOWN_SHIFT;
  if ((agreeToStress(source, target) || !countable) && deriveFrom(source, unmoved) === wanted) return unmoved;
  return countable ? counted : { ...derivation, letterShift: onward.length };
}

function agreeToStress(source: Word, { letters, stress = 0 }: Word): boolean {
  return source.stress === stress && source.letters.startsWith(letters.slice(0, stress + 1));
}

function written({ from, to }: Transform): Transform {
  return { from: spelled(from), to: spelled(to) };
}
