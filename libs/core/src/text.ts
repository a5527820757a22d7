const PLAIN_ASCII = /^[!-~]+(?: [!-~]+)*$/;

/** The one spelling under which a text is stored and looked up: NFC, trimmed, with single plain spaces. */
export function tidy(text: string): string {
  if (PLAIN_ASCII.test(text)) return text;
  return text
    .replaceAll('\uFEFF', '')
    .replace(/[\s\u0085]+/g, ' ')
    .trim()
    .normalize('NFC');
}

/**
 * The first character that no stored text may hold. PostgreSQL cannot store NUL or a lone surrogate, and the other
 * control characters would act on the terminal that prints them.
 */
export function unstorableCharacter(text: string): string | undefined {
  return /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u.exec(text)?.[0];
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A user's text as it stands in a message: in quotes, escaped, and cut short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

/** Sorts in place by code point, as PostgreSQL's "C" collation does. JavaScript's own order differs past U+FFFF. */
export function sortByCodePoint(texts: string[]): string[] {
  if (!texts.some((text) => /[\uD800-\uDFFF]/.test(text))) return texts.sort();
  return texts.sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}

/** A kind of document as prose has it: `model-type` is a "model type". */
export function nounOfKind(kind: string): string {
  return kind.replaceAll('-', ' ').replace(/^odl\b/, 'ODL');
}

/** A copy that does not keep the whole text alive, as a slice of 13 characters or more would in V8. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : structuredClone(slice);
}
