import type { Schemas } from '../api/client';

type Model = Schemas['Model'];
type Given = Pick<Model['cells'][number]['variants'][number], 'form' | 'recommended' | 'listed'>;

/** A list typed with one item on each line. */
export interface Notation<Item> {
  write(item: Item): string;
  read(left: string, right: string): Item;
}

export const writeLines = <Item>(notation: Notation<Item>, items: Item[] = []) =>
  items.map((item) => notation.write(item)).join('\n');

/** A line that was not touched stays the item that it was, even if that has an `=` or a comma of its own. */
export function readLines<Item>(notation: Notation<Item>, text: string, before: Item[] = []): Item[] {
  const untouched = new Map(before.map((item) => [notation.write(item), item]));
  return text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const [left = '', ...right] = line.split('=');
      return untouched.get(line) ?? notation.read(left.trim(), right.join('=').trim());
    });
}

const parted = (text: string) => text.split(',').flatMap((part) => part.trim() || []);

export const INFLECTION: Notation<{ key: string; description?: string }> = {
  write: ({ key, description }) => (description ? `${key} = ${description}` : key),
  read: (key, description) => ({ key, description: description || undefined }),
};

export const CONSTRAINT: Notation<{ restriction: string; inflection: string; variant?: number }> = {
  write: ({ restriction, inflection, variant }) =>
    `${restriction} = ${inflection}${variant === undefined ? '' : ` #${variant}`}`,
  read(restriction, cell) {
    const [, inflection = cell, variant] = /^(.+) #(\d+)$/.exec(cell) ?? [];
    return { restriction, inflection, variant: variant === undefined ? undefined : Number(variant) };
  },
};

export const OVERRIDE: Notation<{ inflection: string; forms: string[] }> = {
  write: ({ inflection, forms }) => `${inflection} = ${forms.join(', ')}`,
  read: (inflection, forms) => ({ inflection, forms: parted(forms) }),
};

export const writeVariants = (variants: Given[]) =>
  variants.map(({ form, recommended }) => (recommended ? form : `*${form}`)).join(', ');

const given = ({ form, recommended, listed }: Given): Given => ({ form, recommended, listed });

/** The word-list flag is not typed. It stays with its form, or with its place if the form was respelt. */
export function readVariants(text: string, before: Given[] = []): Given[] {
  if (text === writeVariants(before)) return before.map(given);
  const typed = parted(text).map((part) => ({ form: part.replace(/^\*\s*/, ''), recommended: !part.startsWith('*') }));
  const respelt = before.map((old) => (typed.some(({ form }) => form === old.form) ? undefined : old));
  return typed.map((variant, place) => ({
    ...variant,
    listed: (before.find(({ form }) => form === variant.form) ?? respelt[place])?.listed ?? true,
  }));
}

export const formsOf = ({ cells }: Model) =>
  Object.fromEntries(cells.map(({ inflection, variants }) => [inflection, variants.map(given)]));

export const ACCENT_HINT = "An apostrophe stands before the stressed vowel: c'arte. Write \\' for a real one.";
