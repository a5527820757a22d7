import { sortByCodePoint, type Denotation, type MeaningContent, type VarietyUid, type WordClass } from '#core';

/** The kinds of assertion, each after the one that it hangs on. */
export const KINDS = ['meaning', 'identifier', 'denotation', 'wordClass', 'metadatum', 'definition', 'domain'] as const;
export type Kind = (typeof KINDS)[number];

/**
 * Any assertion about a meaning, in one shape. A word class or metadatum repeats the variety and text of its
 * denotation. Fields that a kind does not use are empty.
 */
export interface Assertion {
  kind: Kind;
  variety: VarietyUid;
  text: string;
  variable: string;
  /** A metadatum's value, or a word class. */
  value: string;
}

/**
 * An assertion as one line of text, so that a meaning is a sorted list of lines and a change is the difference of two
 * lists. Stored texts hold no tab or line break. Sorting puts each fact after the one that it hangs on.
 */
export type Fact = string & { readonly brand?: 'Fact' };

const RANKS = Object.fromEntries(KINDS.map((kind, rank) => [kind, String(rank)])) as Record<Kind, string>;

export function fact(kind: Kind, variety = '', text = '', variable = '', value = ''): Fact {
  return `${RANKS[kind]}\t${variety}\t${text}\t${variable}\t${value}`;
}

/** That the meaning exists at all. A meaning that does not exist has no facts. */
export const EXISTS = fact('meaning');

export function assertionOf(line: Fact): Assertion {
  const [, variety = '', text = '', variable = '', value = ''] = line.split('\t');
  return { kind: kindOf(line), variety, text, variable, value };
}

export function kindOf(line: Fact): Kind {
  return KINDS[Number(line[0])] ?? 'meaning';
}

/** The fact that must hold for this one to: its denotation, or its meaning. */
export function supportOf(line: Fact): Fact {
  const { kind, variety, text } = assertionOf(line);
  return kind === 'wordClass' || kind === 'metadatum' ? fact('denotation', variety, text) : EXISTS;
}

export function sortFacts(facts: Iterable<Fact>): Fact[] {
  return sortByCodePoint([...new Set(facts)]);
}

export function splitFacts(lines: string | null): Fact[] {
  return lines ? lines.split('\n') : [];
}

export function contentOf(facts: Fact[]): MeaningContent {
  const denotations = new Map<string, Denotation>();
  const content: MeaningContent = { identifier: undefined, denotations: [] };
  for (const { kind, variety, text, variable, value } of facts.map(assertionOf)) {
    const denotation = denotations.get(variety + text) ?? { variety, text };
    if (kind === 'identifier') content.identifier = text;
    else if (kind === 'denotation') denotations.set(variety + text, denotation);
    else if (kind === 'wordClass') (denotation.wordClasses ??= []).push(value as WordClass);
    else if (kind === 'metadatum') (denotation.metadata ??= []).push({ variable, value });
    else if (kind === 'definition') (content.definitions ??= []).push({ variety, text });
    else if (kind === 'domain') (content.domains ??= []).push({ variety, text });
  }
  content.denotations = [...denotations.values()];
  return content;
}

/** SQL for the fact that a row of `assertions` states. */
export function factSql(alias: string): string {
  const rank = `case ${alias}.kind ${KINDS.map((kind) => `when '${kind}' then '${RANKS[kind]}'`).join(' ')} end`;
  return `concat_ws(E'\\t', ${rank}, ${alias}.variety, ${alias}.text, ${alias}.variable, ${alias}.value) collate "C"`;
}

/** SQL: the fact is of one of these kinds. */
export function kindSql(expression: string, ...kinds: Kind[]): string {
  return `left(${expression}, 1) in (${kinds.map((kind) => `'${RANKS[kind]}'`).join(', ')})`;
}
