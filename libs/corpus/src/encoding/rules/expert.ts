import { groupBy } from '#core';
import type { Dictionary, Reading, WordClass } from '../../dictionary/words.js';
import { readingAs } from '../readings.js';
import { slotOf, type Slot, type Spelling } from '../spelling.js';
import type { Rule } from './syntax.js';
import { priorOf, UNLISTED_SHARE, weigh, type Candidate } from './weighing.js';

/** The readings of a spelling in one class. */
type Forms = Candidate<Reading>[];

/** The paper's expert system. It works out once for each spelling which rules could apply to it. */
export class Expert {
  private readonly byClass: Map<string, Rule[]>;
  private readonly forUnlistedClasses: Rule[];
  private readonly forForms: Rule[];
  private readonly forFeatures: Rule[];
  private readonly classes = new WeakMap<Spelling, Candidate<Forms>[]>();
  private readonly features = new WeakMap<Spelling, Map<Reading, Candidate<string>[]>>();

  constructor(
    rules: Rule[],
    private readonly dictionary: Dictionary,
  ) {
    const concluding = (...subjects: Rule['concludes'][]) => rules.filter((rule) => subjects.includes(rule.concludes));
    this.byClass = groupBy(concluding('class'), ({ value }) => value);
    this.forUnlistedClasses = concluding('class').filter(({ anyway }) => anyway);
    this.forForms = concluding('form', 'lemma');
    this.forFeatures = concluding('feature');
  }

  /** Goes from left to right, so a rule sees what was chosen before the word and what is likeliest after it. */
  chooseReadings(slots: Slot[]): void {
    slots.forEach((slot, at) => {
      const forms = weigh('class', this.classesOf(slot.spelling), slots, at) ?? [];
      setReading(slot, weigh('form', forms, slots, at) ?? slot.reading);
    });
  }

  /** The reading of a word whose class was settled in another way. */
  chooseForm(wordClass: WordClass, slots: Slot[], at: number): Reading | undefined {
    const slot = slots[at];
    const forms = slot && this.classesOf(slot.spelling).find(({ label }) => label === wordClass);
    return forms && weigh('form', forms.value, slots, at);
  }

  chooseFeatures(slots: Slot[]): void {
    slots.forEach((slot, at) => {
      slot.feature = weigh('feature', this.featuresOf(slot), slots, at) ?? slot.feature;
    });
  }

  private classesOf(spelling: Spelling): Candidate<Forms>[] {
    const known = this.classes.get(spelling);
    const [likeliest] = spelling.readings;
    if (known || !likeliest) return known ?? [];
    const slot = slotOf(spelling, likeliest);
    const classes = [...groupBy(spelling.readings, ({ wordClass }) => wordClass).values()]
      .map((readings) => ({ readings, offered: true, share: readings.reduce((sum, { share }) => sum + share, 0) }))
      .sort((a, b) => b.share - a.share);
    for (const { value } of applicable(this.forUnlistedClasses, slot)) {
      if (classes.some(({ readings }) => readings[0].wordClass === value)) continue;
      const reading = readingAs(value as WordClass, spelling.text, likeliest);
      classes.push({ readings: [reading], offered: false, share: UNLISTED_SHARE });
    }
    const shares = classes.map(({ share }) => share);
    const candidates = classes.map(({ readings, offered, share }) => ({
      value: this.formsOf(readings, slot),
      label: readings[0].wordClass,
      prior: priorOf(share, shares),
      rules: classes.length > 1 ? applicable(this.byClass.get(readings[0].wordClass) ?? [], slot) : [],
      offered,
    }));
    this.classes.set(spelling, candidates);
    return candidates;
  }

  private formsOf(readings: Reading[], slot: Slot): Forms {
    const rules = readings.length > 1 ? applicable(this.forForms, slot) : [];
    const shares = readings.map(({ share }) => share);
    return readings.map((reading) => ({
      value: reading,
      label: `${reading.form} of ${reading.lemma}`,
      prior: priorOf(reading.share, shares),
      rules: rules.filter(({ concludes, value }) => value === (concludes === 'form' ? reading.form : reading.lemma)),
      offered: true,
    }));
  }

  private featuresOf(slot: Slot): Candidate<string>[] {
    const known = this.features.get(slot.spelling)?.get(slot.reading);
    if (known) return known;
    const offered = [...new Set([slot.feature ?? [], slot.reading.features].flat())];
    const rules = applicable(this.forFeatures, slot);
    const supports = ({ value }: Rule, feature: string) => this.dictionary.isA(feature, value);
    const added = rules.filter((rule) => rule.anyway && !offered.some((feature) => supports(rule, feature)));
    const candidates = [...new Set([...offered, ...added.map(({ value }) => value)])].map((feature) => ({
      value: feature,
      label: feature,
      prior: 0,
      rules: rules.filter((rule) => supports(rule, feature)),
      offered: offered.includes(feature),
    }));
    const byReading = this.features.get(slot.spelling) ?? new Map<Reading, Candidate<string>[]>();
    this.features.set(slot.spelling, byReading.set(slot.reading, candidates));
    return candidates;
  }
}

export function setReading(slot: Slot, reading: Reading): void {
  slot.reading = reading;
  slot.feature = reading.features[0] ?? null;
}

function applicable(rules: Rule[], slot: Slot): Rule[] {
  return rules.filter(({ own }) => own.every((condition) => condition(slot)));
}
