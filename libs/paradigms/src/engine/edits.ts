import type { Transform } from '../models/model.js';
import { align, type Alignment } from './align.js';
import { isGlide, isVowel } from './letters.js';

/** Aligning is cubic at worst. Texts of over a hundred letters are not words, and are replaced whole. */
const MAX_PAIRS = 10_000;

/** A transform with the offset in the base where it is meant to apply. */
interface Edit extends Transform {
  at: number;
}

export interface Edits {
  prefix?: Transform;
  transforms: Transform[];
}

/** The transforms that make the letters of a form from those of its base. */
export function editsBetween(base: string, form: string): Edits {
  const whole = form.indexOf(base);
  if (whole >= 0) {
    const ending = form.slice(whole + base.length);
    const transforms = ending ? [{ from: '', to: ending }] : [];
    return whole === 0 ? { transforms } : { prefix: { from: '', to: form.slice(0, whole) }, transforms };
  }
  const [baseLetters, formLetters] = [Array.from(base), Array.from(form)];
  const alignment = base.length * form.length <= MAX_PAIRS ? align(baseLetters, formLetters) : undefined;
  if (!alignment) return { transforms: [{ from: base, to: form }] };
  const { prefix, edits } = editsAround(alignment, baseLetters, formLetters);
  const transforms = guarded(base, edits);
  return prefix ? { prefix, transforms } : { transforms };
}

/** Turns each gap between the shared runs into edits. */
function editsAround({ runs, stem }: Alignment, base: string[], form: string[]) {
  const edits: Edit[] = [];
  let prefix: Transform | undefined;
  let [i, j, at] = [0, 0, 0];

  for (const run of [...runs, { base: base.length, form: form.length, length: 0 }]) {
    const [from, to] = [base.slice(i, run.base), form.slice(j, run.form)];
    const inserted = from.length === 0 ? to.join('') : '';
    if (from.length + to.length === 0) {
      // The words start or end alike.
    } else if (i === 0 && !alternates(from, to)) {
      prefix = { from: from.join(''), to: to.join('') };
    } else if (!inserted || run.length === 0) {
      edits.push(...replacements(at, from, to, run.length === 0));
    } else if (run === stem && run === runs[1] && !prefix && edits.length === 0 && !to.every(isVowel)) {
      // Between a particle and the stem, as in aufmachen, aufgemacht.
      prefix = { from: base.slice(0, i).join(''), to: form.slice(0, run.form).join('') };
    } else {
      insert(edits, at, inserted, base[i - 1] ?? '', base[i] ?? '');
    }
    for (; i < run.base + run.length; i++) at += base[i]?.length ?? 0;
    j = run.form + run.length;
  }
  return { prefix, edits };
}

/** A change of vowel belongs to the stem even at the start of a word: Apfel, Äpfel as Vater, Väter. */
function alternates(from: string[], to: string[]): boolean {
  return from.length === 1 && to.length === 1 && isVowel(from[0]) && isVowel(to[0]);
}

/** Letter by letter where vowels answer to vowels and consonants to consonants; otherwise in one piece. */
function replacements(at: number, from: string[], to: string[], final: boolean): Edit[] {
  const fits = final ? from.length <= to.length : from.length === to.length;
  if (!fits || from.some((letter, index) => isVowel(letter) !== isVowel(to[index]))) {
    return [{ at, from: from.join(''), to: to.join('') }];
  }
  const edits: Edit[] = [];
  for (const [index, letter] of from.entries()) {
    if (letter !== to[index]) edits.push({ at, from: letter, to: to[index] ?? '' });
    at += letter.length;
  }
  if (to.length > from.length) edits.push({ at, from: '', to: to.slice(from.length).join('') });
  return edits;
}

/** Only the last transform may replace nothing, so an insertion holds on to a neighbour: o→oa, but l→il. */
function insert(edits: Edit[], at: number, inserted: string, before: string, after: string): void {
  const last = edits.at(-1);
  if (last && last.at + last.from.length === at) last.to += inserted;
  else if (isVowel(before) && !isVowel(after) && !isGlide(inserted)) {
    edits.push({ at: at - before.length, from: before, to: before + inserted });
  } else edits.push({ at, from: after, to: inserted + after });
}

/** Transforms match from the right, so a later copy of what one replaces is given a transform that keeps it. */
function guarded(base: string, edits: Edit[]): Transform[] {
  const transforms: Transform[] = [];
  let end = base.length;
  for (const edit of edits.reverse()) {
    let { from, to } = edit;
    for (let found; (found = base.lastIndexOf(from, end - from.length)) > edit.at;) {
      if (found >= edit.at + from.length) {
        transforms.push({ from, to: from });
        end = found;
      } else {
        const overlap = base.slice(edit.at + from.length, found + from.length);
        [from, to] = [from + overlap, to + overlap];
      }
    }
    transforms.push({ from, to });
    end = edit.at;
  }
  return transforms.reverse();
}
