import { LRUCache } from 'lru-cache';
import type { Problem } from '#core';
import type { Placed } from '../statements.js';
import { Affixes } from './affixes.js';
import { Features } from './features.js';
import { formWithCode } from './forms.js';
import { Guesses, shapeOf } from './guesses.js';
import { Inflections } from './inflections.js';
import { Lexemes } from './lexemes.js';
import { compare } from './notation.js';
import { paradigmOf, type Weighed } from './paradigms.js';
import type { Dictionary, Reading, Word } from './words.js';

const CACHED_SPELLINGS = 100_000;
const CACHED_PARADIGMS = 20_000;
/** How much a reading counts when the text has capitals that the dictionary lacks, and the other way round. */
const WITH_MORE_CAPITALS = 0.1;
const WITH_FEWER_CAPITALS = 0.03;
/** So few capitals, as in `ED`, are initials and not a name that is shouted. */
const LONGEST_INITIALS = 3;
/** Below this share a provisional reading is noise beside a firm one, as the noun `in` (inch) is. */
const NEGLIGIBLE = 0.004;

export function compileDictionary(
  words: Iterable<Word>,
  statements: readonly Placed[],
): { dictionary: Dictionary; problems: Problem[] } {
  const problems: Problem[] = [];
  return { dictionary: new CompiledDictionary(words, statements, problems), problems };
}

function likeliestFirst(readings: Reading[]): Reading[] {
  const total = readings.reduce((sum, { share }) => sum + share, 0);
  return readings
    .map((reading) => ({ ...reading, share: reading.share / total }))
    .sort((a, b) => b.share - a.share || a.formCode - b.formCode || compare(a.lemma, b.lemma));
}

/**
 * WordNet lists `words`, `data` and `larger` as lemmas. They yield to the forms of `word`, `datum` and `large`.
 * A verb such as `found` or `lay` is another word than the form that it resembles.
 */
function isMereForm({ reading, provisional, lemmaFrequency }: Weighed, rivals: Weighed[]): boolean {
  if (!provisional || reading.lemma !== reading.text || reading.wordClass === 'VERB') return false;
  return rivals.some(
    (rival) =>
      rival.reading.wordClass === reading.wordClass &&
      (!rival.provisional || rival.lemmaFrequency > 2 * lemmaFrequency),
  );
}

class CompiledDictionary implements Dictionary {
  readonly codes: Dictionary['codes'];
  private readonly features: Features;
  private readonly lexemes: Lexemes;
  private readonly inflections: Inflections;
  private readonly affixes: Affixes;
  private readonly guesses: Guesses;
  private readonly readings = new LRUCache<string, Reading[]>({ max: CACHED_SPELLINGS });
  private readonly paradigms = new LRUCache<string, Weighed[]>({ max: CACHED_PARADIGMS });

  constructor(words: Iterable<Word>, statements: readonly Placed[], problems: Problem[]) {
    this.features = new Features(statements, problems);
    this.lexemes = new Lexemes(words, this.features);
    this.inflections = new Inflections(statements, problems);
    this.affixes = new Affixes(statements, problems, this.lexemes);
    this.guesses = new Guesses(statements, problems);
    this.codes = { ...this.affixes.codes, feature: this.features.codes };
  }

  readingsOf(spelling: string): readonly Reading[] {
    let readings = this.readings.get(spelling);
    if (!readings) this.readings.set(spelling, (readings = this.read(spelling)));
    return readings;
  }

  lists(expression: string): boolean {
    return this.lexemes.has(expression) || this.lexemes.listing(expression).length > 0;
  }

  isA(feature: string, general: string): boolean {
    return this.features.isA(feature, general);
  }

  featureNamed(name: string): string | undefined {
    return this.features.named(name);
  }

  lemmas(): Iterable<string> {
    return this.lexemes.lemmas();
  }

  unitsOf(lemma: string): Reading[] {
    const usual = new Map<string, Reading>();
    for (const { reading } of this.formsOf(lemma)) {
      const key = `${reading.wordClass} ${reading.form}`;
      if (!usual.has(key)) usual.set(key, reading);
    }
    return [...usual.values()];
  }

  derivedFrom(root: string): readonly string[] {
    return this.lexemes.derivedFrom(root);
  }

  private formsOf(lemma: string): Weighed[] {
    if (!this.lexemes.has(lemma)) return [];
    let forms = this.paradigms.get(lemma);
    if (!forms) {
      forms = this.lexemes.of(lemma).flatMap((lexeme) => paradigmOf(lexeme, this.inflections, this.affixes));
      this.paradigms.set(lemma, forms);
    }
    return forms;
  }

  private read(spelling: string): Reading[] {
    const written = spelling.normalize('NFC');
    const text = this.lists(written) ? written : written.replace(/[’ʼ`´](?=\p{L})|(?<=\p{L})’/gu, "'");
    const found = shapeOf(text) === 'number' && !this.isFirm(text) ? [] : this.inAnyCase(text);
    if (found.length > 0) return found;
    const compounds = this.asCompound(text);
    return likeliestFirst(compounds.length > 0 ? compounds : this.guesses.forUnknown(text));
  }

  private isFirm(text: string): boolean {
    return this.spelt(text, 1).some(({ provisional }) => !provisional);
  }

  private inAnyCase(text: string): Reading[] {
    const lower = text.toLowerCase();
    const capitalised = lower.replace(/^./u, (first) => first.toUpperCase());
    const found = this.spelt(text, 1);
    if (text !== lower) found.push(...this.spelt(lower, WITH_MORE_CAPITALS));
    const isInitials = text.length <= LONGEST_INITIALS && text === text.toUpperCase();
    if (text !== capitalised && !isInitials)
      found.push(...this.spelt(capitalised, text === lower ? WITH_FEWER_CAPITALS : 1));
    if (found.length === 0 && text === lower) found.push(...this.spelt(text.toUpperCase(), 1));

    const total = found.reduce((sum, { frequency }) => sum + frequency, 0);
    const least = found.some(({ provisional }) => !provisional) ? total * NEGLIGIBLE : 0;
    const kept = found.filter(({ provisional, frequency }) => !provisional || frequency >= least);
    const readings = likeliestFirst(kept.map(({ reading, frequency }) => ({ ...reading, share: frequency })));
    const [usual] = readings;
    if (!usual || text === lower) return readings;
    const others = this.guesses
      .forRecased(text, usual)
      .filter((guess) => !readings.some(({ wordClass }) => wordClass === guess.wordClass));
    return others.length > 0 ? likeliestFirst([...readings, ...others]) : readings;
  }

  /** The forms that are spelt exactly so, with their frequencies scaled. */
  private spelt(text: string, scale: number): Weighed[] {
    const undone = this.inflections.undo(text, (lemma) => this.lexemes.has(lemma));
    const lemmas = new Set([text, ...this.lexemes.listing(text), ...undone.map(({ lemma }) => lemma)]);
    const found = [...lemmas].flatMap((lemma) => this.formsOf(lemma).filter(({ reading }) => reading.text === text));
    for (const { lemma, rule } of undone) {
      if (!rule.variant || found.some(({ reading }) => reading.wordClass === rule.wordClass)) continue;
      const forms = this.formsOf(lemma).filter(
        ({ reading }) =>
          reading.wordClass === rule.wordClass &&
          rule.forms.has(reading.form) &&
          !formWithCode(reading.formCode)?.irregular,
      );
      found.push(...forms.map((each) => ({ ...each, reading: { ...each.reading, text } })));
    }
    return found
      .filter((each) => !isMereForm(each, found))
      .map((each) => ({ ...each, frequency: each.frequency * scale }));
  }

  /** A known prefix before a known word, as in `re-elected`; or a known word with a hyphen in it, as `on-line` has. */
  private asCompound(text: string): Reading[] {
    const hyphen = text.indexOf('-');
    if (hyphen < 1 || !/^\p{L}+-\p{L}+$/u.test(text)) return [];
    const [first, rest] = [text.slice(0, hyphen).toLowerCase(), text.slice(hyphen + 1)];
    const closed = this.inAnyCase(text.replace('-', ''));
    if (closed.length > 0 || !this.codes.prefix.has(first)) return closed;
    return this.inAnyCase(rest).map((reading) => ({
      ...reading,
      text,
      lemma: `${first}-${reading.lemma}`,
      ...(reading.prefix ? { root: reading.lemma, ending: null } : {}),
      prefix: first,
    }));
  }
}
