import type { Notation } from './notation.js';
import type { Domain, Recognizer } from './schema.js';

const RECOGNIZERS = ['phrase', 'noun', 'words', 'capitals', 'span', 'date', 'number', 'quoted'] as const;
const CLAUSES = [
  ...RECOGNIZERS,
  'also',
  'complement',
  'pronouns',
  'others',
  'through',
  'aliases',
  'relatives',
  'copulas',
] as const;

/** The feature of a name about which nothing is known. */
export const NO_FEATURE = 'none';

export function readDomain(
  name: string,
  source: Notation,
  features: string[],
  shared: Record<'relatives' | 'copulas', Set<string>>,
): Domain {
  const domain: Domain = {
    name,
    recognizers: [],
    complements: new Set(),
    pronouns: new Map(),
    genders: new Map(),
    others: new Set(),
    through: new Set(),
    aliases: new Set(),
  };
  const recognizer = (kind: (typeof RECOGNIZERS)[number], loose: boolean): Recognizer => {
    if (kind === 'date' || kind === 'number' || kind === 'quoted') return { kind, loose };
    if (kind !== 'phrase' && kind !== 'noun') return { kind, loose, words: new Set(source.words()) };
    return { kind, loose, features: source.someOf([...features, NO_FEATURE], 'a declared semantic feature') };
  };
  const lists = { ...shared, ...domain, complement: domain.complements };

  source.clauses(() => {
    const clause = source.oneOf(CLAUSES, `a clause of a domain (${CLAUSES.join(', ')})`);
    switch (clause) {
      case 'also':
        domain.recognizers.push(recognizer(source.oneOf(RECOGNIZERS, 'a kind of value'), true));
        break;
      case 'pronouns': {
        const gender = domain.pronouns.size;
        for (const word of source.words('with')) domain.pronouns.set(word, gender);
        for (const word of source.accept('with') ? source.words() : []) domain.genders.set(word, gender);
        break;
      }
      case 'complement':
      case 'others':
      case 'through':
      case 'aliases':
      case 'copulas':
      case 'relatives':
        for (const word of source.words()) lists[clause].add(word);
        break;
      default:
        domain.recognizers.push(recognizer(clause, false));
    }
  });
  if (domain.recognizers.length === 0) source.unexpected(`a kind of value (${RECOGNIZERS.join(', ')})`);
  return domain;
}
