import { tidy } from '#core';

export const MAX_EXPRESSION = 500;
/** A `quote` is offered as a translation, so it gets more benefit of the doubt than a part of a `def`. */
const MAX_WORDS = { quote: 5, def: 4 };
const ASIDE = /\([^()]*\)/g;

/** What a text offers as translations. `explains` is true if it says more than they do, and so is a definition too. */
export interface Equivalents {
  expressions: string[];
  explains: boolean;
}

export function equivalentsInQuote(text: string): Equivalents {
  const bare = withoutAsides(text);
  const expressions = isExpression(bare, MAX_WORDS.quote) ? [bare] : [];
  return { expressions, explains: bare !== text || expressions.length === 0 };
}

/** Takes the list as far as it is one: after a clause, a comma is only punctuation. */
export function equivalentsInDefinition(text: string): Equivalents {
  const bare = withoutAsides(text);
  const parts = bare
    .split(/[;،、，；]|,(?!\d)/)
    .map(tidy)
    .filter((part) => part !== '');
  const clause = parts.findIndex(
    (part) => !isExpression(part, MAX_WORDS.def) || /[=:"“()[\]]|(^| )['‘].+['’]/.test(part),
  );
  return { expressions: clause < 0 ? parts : parts.slice(0, clause), explains: bare !== text || clause >= 0 };
}

function withoutAsides(text: string): string {
  return text.includes('(') ? tidy(text.replace(ASIDE, '')) : text;
}

function isExpression(text: string, maxWords: number): boolean {
  return text !== '' && text.length <= MAX_EXPRESSION && text.split(' ').length <= maxWords;
}
