import { detached } from '#core';
import type { Dictionary } from '../dictionary/words.js';
import type { Conventions } from './conventions.js';
import type { Model } from './learned/model.js';
import { remember } from './memory.js';
import type { Expert } from './rules/expert.js';
import { Scanner } from './scanner.js';
import { sentencesOf } from './sentences.js';
import { Slot, Spelling } from './slots.js';
import type { Choice, Sentence, Span, Token, Unit } from './units.js';

export interface EncodingOptions {
  explain?: boolean;
}

interface Knowledge {
  dictionary: Dictionary;
  conventions: Conventions;
  expert: Expert;
  model: Model;
  group: (tokens: Token[]) => Unit[];
}

const OPENING_CLASSES = ['PRON', 'DET', 'ADP', 'SCONJ', 'CCONJ', 'ADV'];

/** Scans a text, chooses word classes, groups the words into units, and chooses their semantic features. */
export class Encoder {
  private readonly scanner: Scanner;
  private readonly spellings = new Map<string, Spelling>();
  private readonly grouped = new Map<string, Slot>();

  constructor(private readonly knowledge: Knowledge) {
    const isListed = (word: string) => knowledge.dictionary.readingsOf(word).some(({ known }) => known);
    this.scanner = new Scanner(knowledge.conventions, isListed);
  }

  encode(text: string, options: EncodingOptions = {}): Sentence[] {
    return [...this.sentences(text, options)];
  }

  /** The same a sentence at a time, for a text that is too long to hold encoded. */
  *sentences(text: string, options: EncodingOptions = {}): Generator<Sentence> {
    const opens = (word: string) =>
      /^\p{Lu}/u.test(word) && OPENING_CLASSES.includes(this.spellingOf(word).likeliest.reading.wordClass);
    for (const spans of sentencesOf(text, this.scanner.scan(text), this.knowledge.conventions, opens)) {
      yield this.sentenceOf(text, spans, options);
    }
  }

  /** Encodes one sentence that is cut into words already. Its text has a space between them. */
  encodeTokens(words: string[], options: EncodingOptions = {}): Sentence {
    let end = -1;
    const spans = words.map((text) => ({ start: end + 1, end: (end += text.length + 1), text }));
    return this.sentenceOf(words.join(' '), spans, options);
  }

  /** Stops at the reading of each word. The reasons for each are added to `choices`. */
  read(words: string[], choices?: Choice[][]): Slot[] {
    const slots = words.map((word) => this.spellingOf(word).likeliest);
    this.knowledge.expert.chooseReadings(slots, choices);
    this.knowledge.model.revise(slots, choices);
    return slots;
  }

  private sentenceOf(source: string, spans: Span[], { explain }: EncodingOptions): Sentence {
    const choices = explain ? spans.map((): Choice[] => []) : undefined;
    const slots = this.read(
      spans.map(({ text }) => text),
      choices,
    );
    const tokens = slots.map(({ spelling: { text }, reading, feature, kind }, at): Unit => {
      const start = spans[at]?.start ?? 0;
      const token = { start, end: start + text.length, text, reading, feature, kind };
      return choices?.[at]?.length ? { ...token, choices: choices[at] } : token;
    });
    const units = this.knowledge.group(tokens);
    this.chooseFeatures(units, this.slotsOf(units, tokens, slots), explain);
    const [start, end] = [spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0];
    return { start, end, text: source.slice(start, end), units };
  }

  /** A unit that is just one of the tokens keeps its slot. */
  private slotsOf(units: Unit[], tokens: Token[], slots: Slot[]): Slot[] {
    let at = 0;
    return units.map((unit) => {
      while (at < tokens.length && tokens[at]?.start !== unit.start) at++;
      const slot = slots[at];
      const { text, reading, feature, kind } = unit;
      if (slot?.reading === reading && slot.feature === feature && kind === 'word') return slot;
      const key = `${kind} ${feature ?? ''} ${reading.formCode} ${reading.lemma}\t${text}`;
      return (
        this.grouped.get(key) ??
        remember(this.grouped, key, new Slot(new Spelling(text, [reading]), reading, feature, kind))
      );
    });
  }

  private chooseFeatures(units: Unit[], slots: Slot[], explain = false): void {
    units.forEach((unit, at) => {
      const choices = explain ? [...(unit.choices ?? [])] : undefined;
      unit.feature = this.knowledge.expert.chooseFeature(slots, at, choices);
      if (choices?.length) unit.choices = choices;
    });
  }

  private spellingOf(text: string): Spelling {
    const { spellings, knowledge } = this;
    const known = spellings.get(text);
    if (known) return known;
    const own = detached(text);
    return remember(spellings, own, new Spelling(own, knowledge.dictionary.readingsOf(own)));
  }
}
