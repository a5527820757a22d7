import { diffArrays } from 'diff';

/** The API gives a document as it is stored, without a schema. This is what is read of a passage. */
export interface Passage {
  text: string;
  variety: string;
  number: number;
  firstSentence: number;
  original: string;
  readings: StoredReading[];
  sentences: [start: number, end: number, units: [start: number, end: number, reading: number][]][];
}

type StoredReading = [
  kind: string,
  text: string,
  lemma: string,
  wordClass: string,
  form: string,
  formCode: number,
  root: string,
  prefix: string | null,
  ending: string | null,
  features: string[],
  known: boolean,
  feature: string | null,
];

export interface PassageChange {
  change: 'added' | 'removed';
  sentence: number;
  text: string;
  /** Only for a unit. */
  reading?: string;
}

type Line = Omit<PassageChange, 'change'>;

/** Past this many changes the search would hold up the page, and the whole passage is shown as replaced. */
const MAX_CHANGES = 1000;

function sentencesOf(passage: Passage | null): Line[] {
  if (!passage) return [];
  const { original, firstSentence, sentences } = passage;
  return sentences.map(([start, end], index) => ({
    sentence: firstSentence + index,
    text: original.slice(start, end),
  }));
}

function inWords([kind, , lemma, wordClass, form, , root, prefix, ending, , known, feature]: StoredReading): string {
  return [
    kind === 'word' ? `lemma ${lemma}` : kind,
    wordClass,
    form,
    feature,
    kind === 'word' && root !== lemma && `root ${root}`,
    prefix && `prefix ${prefix}`,
    ending && `ending ${ending}`,
    kind === 'word' && !known && 'unknown',
  ]
    .filter(Boolean)
    .join(', ');
}

function unitsOf({ original, firstSentence, sentences, readings }: Passage): Line[] {
  const described = readings.map(inWords);
  return sentences.flatMap(([, , units], index) =>
    units.map(([start, end, reading]) => ({
      sentence: firstSentence + index,
      text: original.slice(start, end),
      reading: described[reading],
    })),
  );
}

function changesBetween(old: Line[], young: Line[]): PassageChange[] {
  const comparator = (one: Line, other: Line) => one.text === other.text && one.reading === other.reading;
  const runs = diffArrays(old, young, { comparator, maxEditLength: MAX_CHANGES }) ?? [
    { value: old, added: false, removed: true },
    { value: young, added: true, removed: false },
  ];
  return runs.flatMap(({ value, added, removed }) =>
    added || removed ? value.map((line): PassageChange => ({ ...line, change: added ? 'added' : 'removed' })) : [],
  );
}

/** The sentences that came or went and, if the wording is the same, the units that are read differently. */
export function passageChanges(before: Passage | null, after: Passage | null): PassageChange[] {
  const sentences = changesBetween(sentencesOf(before), sentencesOf(after));
  if (!before || before.original !== after?.original) return sentences;
  return [...sentences, ...changesBetween(unitsOf(before), unitsOf(after))];
}
