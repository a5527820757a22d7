/** A backslash disables a marker. Before anything else, as in `C:\temp`, it is only a backslash. */
export const ESCAPE = /\\[-\\"'#$%*+/:@[\]^_{|}~▶◀]/gu;

export function unescaped(markup: string): string {
  return markup.replace(ESCAPE, (escape) => escape.slice(1));
}

/** A text of the same length in which a search finds no disabled marker. */
export function masked(markup: string): string {
  return markup.replace(ESCAPE, '  ');
}
