import type { Dictionary } from '../dictionary/words.js';
import type { Conventions } from './conventions.js';
import type { Model } from './learned/model.js';
import { readingAs } from './readings.js';
import type { Expert } from './rules/expert.js';
import { Scanner } from './scanner.js';
import { sentencesOf } from './sentences.js';
import { slotOf, spellingOf, type Slot, type Spelling } from './spelling.js';
import type { Sentence, Span, Token, Unit } from './units.js';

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

/** Past this many spellings, what was worked out for them is forgotten. */
const REMEMBERED = 100_000;
const OPENING_CLASSES = ['PRON', 'DET', 'ADP', 'SCONJ', 'CCONJ', 'ADV'];

/** Scans a text, chooses word classes, groups the words into units, and chooses their semantic features. */
export class Encoder {
  private readonly scanner: Scanner;
  private readonly spellings = new Map<string, Spelling>();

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
      /^\p{Lu}/u.test(word) && OPENING_CLASSES.includes(this.slotOf(word).reading.wordClass);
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

  /** Stops at the reading of each word. */
  read(words: string[], { explain = false }: EncodingOptions = {}): Slot[] {
    const slots = words.map((word) => this.slotOf(word));
    if (explain) for (const slot of slots) slot.choices = [];
    this.knowledge.expert.chooseReadings(slots);
    this.knowledge.model.revise(slots);
    return slots;
  }

  private sentenceOf(source: string, spans: Span[], options: EncodingOptions): Sentence {
    const words = spans.map(({ text }) => text);
    const tokens = this.read(words, options).map(({ spelling: { text }, reading, feature, choices }, at): Token => {
      const start = spans[at]?.start ?? 0;
      const token = { start, end: start + text.length, text, reading, feature };
      return choices?.length ? { ...token, choices } : token;
    });
    const units = this.knowledge.group(tokens);
    this.chooseFeatures(units, options);
    const [start, end] = [spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0];
    return { start, end, text: source.slice(start, end), units };
  }

  private chooseFeatures(units: Unit[], { explain }: EncodingOptions): void {
    const slots = units.map(({ text, reading, feature, kind, parts }): Slot => ({
      spelling: kind === 'word' && !parts ? this.spellingOf(text) : spellingOf(text, [reading]),
      reading,
      feature,
      kind,
      choices: explain ? [] : undefined,
    }));
    this.knowledge.expert.chooseFeatures(slots);
    units.forEach((unit, at) => {
      const { feature = null, choices } = slots[at] ?? {};
      unit.feature = feature;
      if (choices?.length) unit.choices = [...(unit.choices ?? []), ...choices];
    });
  }

  private slotOf(text: string): Slot {
    const spelling = this.spellingOf(text);
    return slotOf(spelling, spelling.readings[0] ?? readingAs('X', text));
  }

  private spellingOf(text: string): Spelling {
    let spelling = this.spellings.get(text);
    if (!spelling) {
      if (this.spellings.size >= REMEMBERED) this.spellings.clear();
      spelling = spellingOf(text, this.knowledge.dictionary.readingsOf(text));
      this.spellings.set(text, spelling);
    }
    return spelling;
  }
}
