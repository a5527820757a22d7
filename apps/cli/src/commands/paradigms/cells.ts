import { InvalidArgumentError } from '@commander-js/extra-typings';
import { Refusal } from '#core';

export interface Cell {
  inflection: string;
  forms: string[];
}

/** `INFLECTION=FORM,FORM`. With nothing after the sign, the cell is empty. */
export function cell(word: string): Cell {
  const [, inflection, forms] = /^(.+)=([^=]*)$/s.exec(word) ?? [];
  if (inflection !== undefined && forms !== undefined) return { inflection, forms: forms.split(',').filter(Boolean) };
  throw new InvalidArgumentError(`It must be INFLECTION=FORM, with commas between variants, such as "pl=c'ărți".`);
}

/** An exponent's forms as the API takes them. An asterisk before a form says that it is not recommended. */
export function formsIn(cells: Cell[]): Record<string, object[]> {
  const forms = new Map<string, object[]>();
  for (const { inflection, forms: variants } of cells) {
    if (forms.has(inflection)) {
      throw new Refusal('malformed', 'invalid-usage', `${inflection} is given twice. Put commas between its variants.`);
    }
    forms.set(
      inflection,
      variants.map((form) => ({ form: form.replace(/^\*/, ''), recommended: !form.startsWith('*') })),
    );
  }
  return Object.fromEntries(forms);
}
