import { groupBy, type MeaningContent, type VarietyUid } from '#core';
import type { Translation } from '#lexicon';
import { emojiKeywords, importMeanings, readMeanings, sharedData, SWADESH, textsIn, within } from './dictionaries.js';
import type { Figure } from './figures.js';
import { translate, withStore, type Store } from './store.js';

const ENGLISH = 'eng-000';

/** The demo's locales, but for English and the two languages of the headwords. */
const PIVOT_LOCALES =
  `am ar bg bn cs da de el es fa fi fr he hi hu hy id it ja ka ko mt my nl no pl pt ro ru sv ta te th
                       uk ur vi zh`.split(/\s+/);

/** For one headword, whether the held-out dictionary confirms each ranking's first answer, and any answer at all. */
type Verdict = Record<'weight' | 'score' | 'any', boolean>;

/** Kurdish to English through Turkish, with FreeDict's Kurdish–English dictionary held out. */
export async function triangle(): Promise<Figure[]> {
  const freedict = (name: string) => sharedData(`freedict-tei/${name}.tei`);
  const [first, second, heldOut] = [freedict('kur-tur'), freedict('tur-eng'), await readMeanings(freedict('kur-eng'))];
  const { result } = await withStore(async (store) => {
    await store.run('import', first, '--approver', 'kur-tur');
    await store.run('import', second, '--approver', 'tur-eng');
    return judge(store, heldOut);
  });
  return [accuracy('Kurdish to English through Turkish', result, { atLeast: 0 })];
}

/** Turkish and Swahili to English. The two hops and the held-out dictionaries come from three separate projects. */
export async function manyPivots(): Promise<Figure[]> {
  const swadesh = sharedData(SWADESH);
  const turkish = await readMeanings(sharedData('freedict-tei/tur-eng.tei'));
  const swahili = await readMeanings(sharedData('freedict-tei/swh-eng.tei'));
  const keywords = emojiKeywords(['tr', 'sw', ...PIVOT_LOCALES]);
  const pivots = new Set(keywords.flatMap(({ denotations }) => denotations.map(({ variety }) => variety)));
  for (const heldOut of [turkish, swahili]) pivots.delete(headwordVariety(heldOut));
  const concepts = within(await readMeanings(swadesh), (variety) => variety === ENGLISH || pivots.has(variety));
  const { result } = await withStore(async (store) => {
    await importMeanings(store, 'cldr-keywords', keywords);
    await importMeanings(store, 'swadesh', concepts);
    return { fromTurkish: await judge(store, turkish), fromSwahili: await judge(store, swahili) };
  });
  return [
    accuracy(`Into English through up to ${pivots.size} languages`, Object.values(result).flat(), { above: 0 }),
    accuracy('Of those, from Turkish', result.fromTurkish),
    accuracy('Of those, from Swahili', result.fromSwahili),
  ];
}

function headwordVariety(dictionary: MeaningContent[]): VarietyUid {
  const headword = dictionary.flatMap(({ denotations }) => denotations).find(({ variety }) => variety !== ENGLISH);
  if (!headword) throw new Error('The held-out dictionary has no headwords');
  return headword.variety;
}

/** Asks the server for both orders. It breaks a tie in either by the text, so neither gains from its ties. */
async function judge(store: Store, heldOut: MeaningContent[]): Promise<Verdict[]> {
  const from = headwordVariety(heldOut);
  const senses = heldOut.flatMap((meaning) =>
    textsIn(meaning, from).map((text) => ({ text, english: textsIn(meaning, ENGLISH) })),
  );
  const verdicts: Verdict[] = [];
  for (const [text, own] of groupBy(senses, ({ text }) => text)) {
    const confirmed = new Set(own.flatMap(({ english }) => english));
    if (confirmed.size === 0) continue;
    const isConfirmed = (answer?: Translation) => answer !== undefined && confirmed.has(answer.text);
    const query = { text, from, to: ENGLISH, distance: '2' };
    const byWeight = await translate(store, { ...query, order: 'weight', limit: '1000' });
    if (byWeight.length === 0) continue;
    const [byScore] = await translate(store, { ...query, order: 'score', limit: '1' });
    verdicts.push({ weight: isConfirmed(byWeight[0]), score: isConfirmed(byScore), any: byWeight.some(isConfirmed) });
  }
  return verdicts;
}

function accuracy(work: string, verdicts: Verdict[], target: Pick<Figure, 'atLeast' | 'above'> = {}): Figure {
  const count = (test: (verdict: Verdict) => boolean) => verdicts.filter(test).length;
  const percent = (of: keyof Verdict) => (100 * count((verdict) => verdict[of])) / verdicts.length;
  const [won, lost] = [count(({ weight, score }) => weight && !score), count(({ weight, score }) => score && !weight)];
  return {
    work: `${work}: first answers confirmed, of ${verdicts.length} (at best ${percent('any').toFixed(1)}%)`,
    measured: `${percent('weight').toFixed(1)}%; ${won} won, ${lost} lost`,
    baseline: `PanLex’s score: ${percent('score').toFixed(1)}%`,
    value: percent('weight') - percent('score'),
    ...target,
  };
}
