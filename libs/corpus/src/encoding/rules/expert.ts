import { groupBy } from '#core';
import type { Dictionary, Reading, WordClass } from '../../dictionary/words.js';
import { readingAs } from '../readings.js';
import { Slot, type Spelling } from '../slots.js';
import type { Choice } from '../units.js';
import type { Rule } from './syntax.js';
import { Decision, holds, priorOf, UNLISTED_SHARE, type Candidate } from './weighing.js';

/** The paper's expert system. It works out once for each spelling which rules could apply to it. */
export class Expert {
  private readonly byClass: Map<string, Rule[]>;
  private readonly forUnlistedClasses: Rule[];
  private readonly forForms: Rule[];
  private readonly forFeatures: Rule[];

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
  chooseReadings(slots: Slot[], choices?: Choice[][]): void {
    slots.forEach(({ spelling }, at) => {
      const forms = (spelling.decision ??= this.classesOf(spelling)).make(slots, at, choices?.[at]);
      slots[at] = forms.make(slots, at, choices?.[at]);
    });
  }

  /** The reading of a word whose class was settled in another way. */
  chooseForm(wordClass: WordClass, slots: Slot[], at: number): Reading | undefined {
    const forms = slots[at]?.spelling.decision?.candidates.find(({ label }) => label === wordClass);
    return forms?.value.make(slots, at).reading;
  }

  chooseFeature(slots: Slot[], at: number, choices?: Choice[]): string | null {
    const slot = slots[at];
    return slot ? (slots[at] = (slot.decision ??= this.featuresOf(slot)).make(slots, at, choices)).feature : null;
  }

  private classesOf(spelling: Spelling): Decision<Decision<Slot>> {
    const { likeliest } = spelling;
    const listed = spelling.readings.length > 0 ? spelling.readings : [likeliest.reading];
    const classes = [...groupBy(listed, ({ wordClass }) => wordClass)]
      .map(([label, readings]) => ({ label, readings, offered: true, share: sumOf(readings) }))
      .sort((a, b) => b.share - a.share);
    for (const { value } of applicable(this.forUnlistedClasses, likeliest)) {
      const label = value as WordClass;
      if (classes.some((each) => each.label === label)) continue;
      const reading = readingAs(label, spelling.text, likeliest.reading);
      classes.push({ label, readings: [reading], offered: false, share: UNLISTED_SHARE });
    }
    const shares = classes.map(({ share }) => share);
    return decisionAmong('class', classes, ({ label, readings, offered, share }) => ({
      value: this.formsOf(spelling, readings),
      label,
      prior: priorOf(share, shares),
      rules: classes.length > 1 ? applicable(this.byClass.get(label) ?? [], likeliest) : [],
      offered,
    }));
  }

  private formsOf(spelling: Spelling, readings: [Reading, ...Reading[]]): Decision<Slot> {
    const rules = readings.length > 1 ? applicable(this.forForms, spelling.readAs(readings[0])) : [];
    const shares = readings.map(({ share }) => share);
    return decisionAmong('form', readings, (reading) => ({
      value: spelling.readAs(reading),
      label: `${reading.form} of ${reading.lemma}`,
      prior: priorOf(reading.share, shares),
      rules: rules.filter(({ concludes, value }) => value === (concludes === 'form' ? reading.form : reading.lemma)),
      offered: true,
    }));
  }

  /** A rule for a feature supports those under it too. */
  private featuresOf(slot: Slot): Decision<Slot> {
    const { spelling, reading, kind } = slot;
    const offered = [slot.feature, ...reading.features];
    const rules = applicable(this.forFeatures, slot);
    const supports = ({ value }: Rule, feature: string | null) =>
      feature !== null && this.dictionary.isA(feature, value);
    const added = rules.filter((rule) => rule.anyway && !offered.some((feature) => supports(rule, feature)));
    return decisionAmong('feature', [...new Set([...offered, ...added.map(({ value }) => value)])], (feature) => ({
      value: feature === slot.feature ? slot : new Slot(spelling, reading, feature, kind),
      label: feature ?? '',
      prior: 0,
      rules: rules.filter((rule) => supports(rule, feature)),
      offered: offered.includes(feature),
    }));
  }
}

function decisionAmong<Item, T>(about: Choice['about'], items: Item[], candidateOf: (item: Item) => Candidate<T>) {
  const [first, ...others] = items.map(candidateOf);
  if (!first) throw new Error(`There is no ${about} to choose`);
  return new Decision(about, [first, ...others]);
}

function sumOf(readings: Reading[]): number {
  return readings.reduce((sum, { share }) => sum + share, 0);
}

function applicable(rules: Rule[], slot: Slot): Rule[] {
  const alone = [slot];
  return rules.filter(({ own }) => holds(own, alone, 0));
}
