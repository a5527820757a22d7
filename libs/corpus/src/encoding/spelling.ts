export const SHAPES = ['lower', 'capital', 'upper', 'mixed', 'number', 'year', 'alphanumeric', 'mark'] as const;
export type Shape = (typeof SHAPES)[number];

/** Rules see no difference between cases of letters, or between straight and curly apostrophes. */
export function fold(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : text.normalize().toLowerCase().replaceAll('’', "'");
}

export function shapeOf(text: string): Shape {
  if (/^[a-z]+$/.test(text)) return 'lower';
  if (/\p{N}/u.test(text)) {
    if (/\p{L}/u.test(text)) return 'alphanumeric';
    return /^(?:1\d|20)\d\d$/.test(text) ? 'year' : 'number';
  }
  if (!/\p{L}/u.test(text)) return 'mark';
  if (!/\p{Lu}/u.test(text)) return 'lower';
  if (!/\p{Ll}/u.test(text) && text.length > 1) return 'upper';
  return /^\p{Lu}/u.test(text) ? 'capital' : 'mixed';
}
