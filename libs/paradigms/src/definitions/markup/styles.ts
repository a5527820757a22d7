/** The markers that both open and close a style, with what each pair becomes. */
export const STYLES = {
  '@': ['<b>', '</b>'],
  $: ['<i>', '</i>'],
  '%': ['<span class="spaced">', '</span>'],
  '~~': ['<span class="small-caps-l">', '</span>'],
  __: ['<span class="emph">', '</span>'],
  '"': ['„', '”'],
} as const;
export type Style = keyof typeof STYLES;

/** Finished HTML, or a marker that has yet to find its partner. */
export type Piece = string | { style: Style };

/**
 * Pairs each marker with the next of its kind; one that is left over stays as text. Printed dictionaries let styles
 * overlap, as in `@a $b@ c$`, so an element that is cut by the end of another is closed and opened again.
 */
export function applyStyles(pieces: Piece[]): { html: string; applied: Set<Style> } {
  const last = new Map<Style, Piece>();
  for (const piece of pieces) if (typeof piece !== 'string') last.set(piece.style, piece);

  const applied = new Set<Style>();
  const open: Style[] = [];
  const html = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    const { style } = piece;
    if (open.includes(style)) return close(open, style);
    if (last.get(style) === piece) return style;
    open.push(style);
    applied.add(style);
    return STYLES[style][0];
  });
  return { html: html.join(''), applied };
}

function close(open: Style[], style: Style): string {
  const depth = open.indexOf(style);
  open.splice(depth, 1);
  const isElement = (each: Style) => each !== '"';
  const cut = isElement(style) ? open.slice(depth).filter(isElement) : [];
  const ends = cut.map((each) => STYLES[each][1]).reverse();
  return [...ends, STYLES[style][1], ...cut.map((each) => STYLES[each][0])].join('');
}
