import { NO_SHIFT, UNKNOWN_SHIFT, type Derivation, type Transform } from '../models/model.js';
import { formOf, lettersOf, wordOf, type Word } from './accents.js';
import { isVowel } from './letters.js';

/** The transform that found nothing to replace. */
export interface Misfit {
  transform: Transform;
  /** Whether it is the prefix, which must match at the start of the word. */
  prefix: boolean;
}

/** Makes a form from a base form. */
export function derive(base: string, derivation: Derivation): string | Misfit {
  return deriveFrom(wordOf(base), derivation);
}

export function deriveFrom(base: Word, derivation: Derivation): string | Misfit {
  const edited = edit(base, derivation);
  if ('transform' in edited) return edited;
  const { accentShift, vowel, letterShift } = derivation;
  const { letters } = edited;
  if (letterShift !== undefined) return formOf({ letters, stress: letterFromRight(letters, letterShift) });
  if (accentShift === UNKNOWN_SHIFT || accentShift === NO_SHIFT) return formOf(edited);
  return formOf({ letters, stress: vowelFromRight(letters, accentShift, vowel) });
}

export function describeTransform({ from, to }: Transform): string {
  return `${from || '∅'}→${to || '∅'}`;
}

/** Each transform takes the rightmost match to the left of the next one's. The stress stays with its letter. */
function edit({ letters, stress }: Word, { prefix, transforms }: Derivation): Word | Misfit {
  const start = lettersOf(prefix?.from ?? '');
  if (prefix && !letters.startsWith(start)) return { transform: prefix, prefix: true };

  let end = letters.length;
  let tail = '';
  let moved = stress;
  const replace = (at: number, from: string, to: string) => {
    tail = to + letters.slice(at + from.length, end) + tail;
    end = at;
    if (stress === undefined || moved === undefined || stress < at) return;
    moved = stress < at + from.length ? heirOf(from, to, stress - at, at) : moved + to.length - from.length;
  };

  for (let index = transforms.length - 1, transform; (transform = transforms[index]); index--) {
    const from = lettersOf(transform.from);
    const latest = end - from.length;
    const at = latest < 0 || (from === '' && index < transforms.length - 1) ? -1 : letters.lastIndexOf(from, latest);
    if (at < start.length) return { transform, prefix: false };
    replace(at, from, lettersOf(transform.to));
  }
  if (prefix) replace(0, start, lettersOf(prefix.to));
  return { letters: letters.slice(0, end) + tail, stress: moved };
}

/** Where the stress goes when its own letter is replaced. With no vowel to take it, it is unknown. */
function heirOf(from: string, to: string, offset: number, at: number): number | undefined {
  if (to[offset] === from[offset] || isVowel(to[offset])) return at + offset;
  const vowel = to.split('').findIndex(isVowel);
  return vowel < 0 ? undefined : at + vowel;
}

function vowelFromRight(letters: string, shift: number, vowel: string | undefined): number | undefined {
  for (let at = letters.length - 1, left = shift; at >= 0; at--) {
    if (!isVowel(letters[at]) || --left > 0) continue;
    // A diphthong can put the count out by one.
    return vowel ? ([at, at - 1, at + 1].find((near) => letters[near] === vowel) ?? at) : at;
  }
  return undefined;
}

function letterFromRight(letters: string, shift: number): number | undefined {
  const all = Array.from(letters);
  return shift > all.length ? undefined : all.slice(0, all.length - shift).join('').length;
}
