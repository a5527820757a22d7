/**
 * What may stand inside a cell. `|` or `;` parts synonyms; in a cell of word classes or metadata `;` parts the items of one
 * synonym, and `=` a variable from its value. A backslash makes any of these, or another backslash, plain text.
 */
type Separator = '|' | ';' | '=';

/** Apostrophes that are already there count too, so that taking one off always gives the text back. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;

/** The trimmed parts, with their escapes still in them. */
export function split(text: string, separator: Separator): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === separator) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  parts.push(text.slice(start).trim());
  return parts;
}

export function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\([\\|;=])/g, '$1') : text;
}

export function escapeText(text: string): string {
  return text.replace(/[\\|]/g, '\\$&');
}

export function escapeExpression(text: string): string {
  return text.replace(/[\\|;]/g, '\\$&');
}

export function escapeMetadata(text: string): string {
  return text.replace(/[\\|;=]/g, '\\$&');
}

export function guardFormula(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
