import { counted } from '#core';
import { refuse } from './refusals.js';
import type { Literal } from './syntax.js';

export type Cells = (string | null)[];

const PLACEHOLDER = /%[sdi%]/g;

/** Makes a line of a row. `%s`, `%d` and `%i` each take the next cell, and those left over follow, each after an `@`. */
export function reporter(format: Literal, columns: number): (cells: Cells) => string {
  const places = format.text.match(PLACEHOLDER)?.filter((each) => each !== '%%').length ?? 0;
  if (places > columns) {
    const message = `The format has ${counted(places, 'place')} for ${counted(columns, 'column')}. Select more.`;
    refuse('tsql-report', message, format);
  }
  return (cells) => {
    let next = 0;
    const line = format.text.replace(PLACEHOLDER, (each) => (each === '%%' ? '%' : (cells[next++] ?? '')));
    return [line, ...cells.slice(next)].join('@');
  };
}
