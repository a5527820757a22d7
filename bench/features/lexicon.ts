import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '#ledger';
import type { Document } from '#lexicon';
import type { Model } from '#paradigms';
import { pick, seeded } from '../speed/random.js';
import { withFolder, type Store } from '../store.js';

export const VARIETY = 'mlt-000';

export const ATTRIBUTES = {
  Category: ['noun', 'verb'],
  Number: ['singular', 'dual', 'plural'],
  Gender: ['masculine', 'feminine'],
  Case: ['nominative', 'accusative', 'genitive', 'dative', 'locative', 'vocative'],
  Aspect: ['perfect', 'imperfect', 'habitual'],
  Person: ['first', 'second', 'third'],
  Polarity: ['positive', 'negative'],
  Clitic: ['none', 'me', 'you', 'him'],
};
export type Attribute = keyof typeof ATTRIBUTES;
export type Values = Partial<Record<Attribute, string>>;

/** The values of the script's one label. */
export const NNSF: Values = { Category: 'noun', Number: 'singular', Gender: 'feminine' };

const PARTS = [
  { category: 'noun', tag: 'N', lexemes: 4667, attributes: ['Number', 'Gender', 'Case', 'Clitic'] },
  {
    category: 'verb',
    tag: 'V',
    lexemes: 4000,
    attributes: ['Number', 'Gender', 'Aspect', 'Person', 'Polarity', 'Clitic'],
  },
] as const;
type Part = (typeof PARTS)[number];

const SCRIPT = [
  ...Object.entries(ATTRIBUTES).map(([name, values]) => `enum ${name} { ${values.join(', ')} }`),
  ...PARTS.flatMap(({ category, tag, attributes }) => [
    `class ${category} { Category = ${category}; ${attributes.map((name) => `${name} = *`).join('; ')} }`,
    `tag ${tag} on ${category}`,
  ]),
  'if (Number == plural) { !Gender }',
  'define NNSF on noun { Number = singular; Gender = feminine }',
  ...Object.entries(ATTRIBUTES).flatMap(([name, values]) =>
    values.map((value) => `tag ${value} { ${name} = ${value} }`),
  ),
].join('\n');

function cellsOf({ category, tag, attributes }: Part): { key: string; values: Values }[] {
  let all: Values[] = [{}];
  for (const name of attributes) {
    all = all.flatMap((values) =>
      name === 'Gender' && values.Number === 'plural'
        ? values
        : ATTRIBUTES[name].map((value) => ({ ...values, [name]: value })),
    );
  }
  return all.map((values) => ({
    key: [tag, ...Object.values(values)].join(';').toUpperCase(),
    values: { Category: category, ...values },
  }));
}

export const CELLS = PARTS.flatMap(cellsOf);

export async function request<T>({ url, token }: Store, method: string, path: string, body?: object): Promise<T> {
  const headers = { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) };
  const response = await fetch(`${url}/api/v1/varieties/${VARIETY}/${path}`, {
    method,
    headers,
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as T;
}

/** The store learns the lemmas alone, and generates their forms when their models gain the other cells. */
export async function loadLexicon(store: Store, scale: number): Promise<void> {
  const random = seeded(1);
  const syllables = (count: number) =>
    Array.from(
      { length: count },
      () => pick(Array.from('bdfgklmnprstvxz'), random()) + pick(Array.from('aeiou'), random()),
    ).join('');
  const rows = PARTS.flatMap((part) => {
    const [lemmas, [cell]] = [new Set<string>(), cellsOf(part)];
    while (lemmas.size < part.lexemes * scale) lemmas.add(`${syllables(3)}${part.tag.toLowerCase()}`);
    return [...lemmas].map((lemma) => [lemma, lemma, cell?.key].join('\t'));
  });
  await withFolder(async (folder) => {
    const file = join(folder, 'lemmas.tsv');
    await writeFile(file, rows.join('\n'));
    await store.run('paradigm', 'learn', file, '--variety', VARIETY, '--approver', 'generated');
  });
  await request(store, 'PUT', 'odl', { source: SCRIPT });

  const learnt = await request<Page<Document & { content: Model }>>(store, 'GET', 'models');
  for (const part of PARTS) {
    const model = learnt.items.find(({ content }) => content.type === part.tag)?.content;
    assert(model, `No model of type ${part.tag} was learnt`);
    const keys = cellsOf(part).map(({ key }) => key);
    const forms = Object.fromEntries(
      keys.map((key, index) => [key, model.exponent + (index === 0 ? '' : syllables(2))]),
    );
    await request(store, 'POST', 'grammar', {
      types: [{ code: model.type, inflections: keys.map((key) => ({ key })) }],
      models: [{ type: model.type, number: model.number, exponent: model.exponent, forms }],
    });
  }
}
