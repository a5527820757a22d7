import { groupBy } from '#core';
import { compileDictionary, englishWords } from '../../libs/corpus/src/dictionary/index.js';
import { compileEncoder } from '../../libs/corpus/src/encoding/index.js';
import { englishStatements } from '../../libs/corpus/src/english.js';
import type { Figure } from '../figures.js';
import { readStreusle, type Labelled, type Role } from './streusle.js';

export async function prepositions(): Promise<Figure[]> {
  const [training, reviews] = [await readStreusle('train'), await readStreusle('dev')];
  const usual = commonestRoles(training.flatMap(({ labelled }) => labelled));
  const statements = await englishStatements();
  const { dictionary } = compileDictionary(await englishWords(), statements);
  const { encoder } = compileEncoder(dictionary, statements);
  const roleOf = (feature: string): Role =>
    dictionary.isA(feature, 'TIME') ? 'time' : dictionary.isA(feature, 'LOCATION') ? 'place' : 'other';

  const outcomes = reviews.flatMap(({ words, labelled }) => {
    const tokens = encoder.encodeTokens(words).units.flatMap((unit) => unit.parts ?? unit);
    return labelled.map(({ position, form, category, role }) => ({
      category,
      rules: roleOf(tokens[position]?.feature ?? '') === role,
      baseline: (usual.get(form) ?? 'other') === role,
    }));
  });
  const figure = (work: string, among: typeof outcomes): Figure => {
    const percent = (by: 'rules' | 'baseline') => (100 * among.filter((outcome) => outcome[by]).length) / among.length;
    return {
      work: `${work} as time, place or other (${among.length})`,
      measured: `${percent('rules').toFixed(1)}%`,
      baseline: `commonest label for the form: ${percent('baseline').toFixed(1)}%`,
      value: percent('rules'),
    };
  };
  const proper = outcomes.filter(({ category }) => category === 'P');
  return [
    { ...figure('STREUSLE dev, all prepositional labels', outcomes), atLeast: 86 },
    figure('The same without possessives, infinitives and idioms,', proper),
  ];
}

function commonestRoles(labelled: Labelled[]): Map<string, Role | undefined> {
  const commonest = (uses: Labelled[]) =>
    [...groupBy(uses, ({ role }) => role)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  return new Map([...groupBy(labelled, ({ form }) => form)].map(([form, uses]) => [form, commonest(uses)]));
}
