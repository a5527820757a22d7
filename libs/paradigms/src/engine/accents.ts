// Inside the engine each mark is one character, so that no transform can cut one in two. No stored text holds these.
const SECONDARY = '\u0002';
const PRIMARY = '\u0001';

const MARKS = /\\'|''|'/g;
const UNPACKED: Record<string, string> = { "\\'": "'", "''": SECONDARY, "'": PRIMARY };

/** A form with its first primary stress taken out. Other marks stay among the letters. */
export interface Word {
  letters: string;
  /** The offset of the stressed letter. */
  stress: number | undefined;
}

/** The text of a form: no stress marks, and its apostrophes unescaped. */
export function withoutAccents(form: string): string {
  return form.includes("'") ? form.replace(MARKS, (mark) => (mark === "\\'" ? "'" : '')) : form;
}

/** A plain text as a form, so that its apostrophes are not taken for stress marks. */
export function asForm(text: string): string {
  return text.replaceAll("'", "\\'");
}

/** Whether a form marks a primary stress. */
export function hasAccent(form: string): boolean {
  return lettersOf(form).includes(PRIMARY);
}

/** Whether a stress mark stands before something other than a letter, as a forgotten escape does in `po'`. */
export function hasStrayMark(form: string): boolean {
  return form.includes("'") && /\p{Cc}(?![\p{L}\p{M}])/u.test(lettersOf(form));
}

export function lettersOf(form: string): string {
  return form.includes("'") ? form.replace(MARKS, (mark) => UNPACKED[mark] ?? mark) : form;
}

export function spelled(letters: string): string {
  if (!/['\p{Cc}]/u.test(letters)) return letters;
  return asForm(letters).replaceAll(SECONDARY, "''").replaceAll(PRIMARY, "'");
}

export function wordOf(form: string): Word {
  const letters = lettersOf(form);
  const stress = letters.indexOf(PRIMARY);
  if (stress < 0) return { letters, stress: undefined };
  return { letters: letters.slice(0, stress) + letters.slice(stress + 1), stress };
}

export function formOf({ letters, stress }: Word): string {
  if (stress === undefined) return spelled(letters);
  // The primary stress takes the place of another mark on the same letter.
  const marked = letters[stress - 1] === SECONDARY || letters[stress - 1] === PRIMARY;
  return `${spelled(letters.slice(0, marked ? stress - 1 : stress))}'${spelled(letters.slice(stress))}`;
}
