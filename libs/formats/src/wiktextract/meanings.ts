import { MAX_LENGTHS, tidy, unstorableCharacter, type Denotation, type Metadatum, type VarietyUid } from '#core';
import { ENGLISH, fitsExpression } from '../equivalents.js';
import type { Omissions } from '../omissions.js';
import type { Entry, VarietyNames } from '../reader.js';
import { classify } from '../word-classes.js';
import { varietyOf } from './languages.js';
import { tablesOf } from './matching.js';
import { unreadFields, type Sense, type Translation, type WordRecord } from './record.js';
import { expressionsInGloss, expressionsInTranslation } from './wording.js';

type Meaning = Entry & Required<Pick<Entry, 'definitions'>>;
type Fields = Record<string, (string | null | undefined)[]>;

export interface Edition {
  names: VarietyNames;
  /** The variety of its glosses and labels. */
  glosses: VarietyUid;
  omissions: Omissions;
}

/** Makes the meanings of one record. */
export class Meanings {
  constructor(
    private readonly record: WordRecord,
    private readonly line: number,
    private readonly edition: Edition,
  ) {}

  all(): Entry[] {
    const { record } = this;
    const variety = this.varietyOf('entry', record.lang_code, record.lang);
    if (!variety) return [];
    if (!fitsExpression(record.word)) return this.omit('entry with an empty or over-long word');
    this.omitUnread('entry', record);

    const senses = record.senses ?? [];
    const bySense = new Map<Sense, Meaning>();
    for (const sense of senses) {
      if (sense.form_of || sense.tags?.includes('form-of')) this.omit('sense that is a form of another word');
      else if (!sense.glosses?.length && !sense.translations?.length) this.omit('sense without a gloss');
      else bySense.set(sense, this.ofSense(variety, sense));
    }

    const byLabel: Meaning[] = [];
    for (const table of tablesOf(record.translations ?? [], senses)) {
      const { denotations, definitions } = this.translated(table.translations);
      const meanings = table.senses.flatMap((sense) => bySense.get(sense) ?? []);
      if (meanings.length === 0 && denotations.length + definitions.length > 0) {
        meanings.push(this.meaning(variety, table.label));
        byLabel.push(...meanings);
      }
      for (const meaning of meanings) {
        meaning.denotations = meaning.denotations.concat(denotations);
        meaning.definitions = meaning.definitions.concat(definitions);
      }
    }
    return [...bySense.values(), ...byLabel];
  }

  private meaning(variety: VarietyUid, gloss: string, ofSense: Fields = {}): Meaning {
    const { word, pos, sounds } = this.record;
    const ipa = (sounds ?? []).map((sound) => sound.ipa);
    const metadata = [...this.metadata({ tag: tagsOf(this.record), ipa }), ...this.metadata(ofSense)];
    const headword: Denotation = { variety, text: word, metadata };
    classify(headword, pos ?? '');
    const definitions = this.storable('gloss', [gloss]).map((text) => ({ variety: this.edition.glosses, text }));
    return { line: this.line, denotations: [headword], definitions };
  }

  private ofSense(variety: VarietyUid, sense: Sense): Meaning {
    this.omitUnread('sense', sense);
    // A subsense repeats the glosses of the senses above it, and its own comes last.
    const glosses = sense.glosses ?? [];
    const example = (sense.examples ?? []).map(({ text }) => text);
    const meaning = this.meaning(variety, glosses.join(' '), { tag: tagsOf(sense), example });
    const translated = this.translated(sense.translations ?? []);
    const identifier = this.identifierOf(sense);
    return {
      ...meaning,
      identifier,
      // Wiktionary may give two senses one identifier, and a meaning's must be its own.
      key: identifier,
      denotations: [...meaning.denotations, ...this.equivalents(variety, sense), ...translated.denotations],
      definitions: [...meaning.definitions, ...translated.definitions],
      // Wiktextract names topics in English in every edition.
      domains: sense.topics?.filter(fitsExpression).map((text) => ({ variety: ENGLISH, text })),
    };
  }

  /** A `senseid` is an anchor within its page, so it needs the word to be unique. */
  private identifierOf({ id, senseid }: Sense): string | undefined {
    const anchored = senseid?.[0] && `${this.record.word}#${senseid[0]}`;
    return [id, anchored].find((each): each is string => fitsExpression(each ?? ''));
  }

  private equivalents(ofHeadword: VarietyUid, sense: Sense): Denotation[] {
    const variety = this.edition.glosses;
    if (sense.alt_of || variety.slice(0, 3) === ofHeadword.slice(0, 3)) return [];
    const texts = expressionsInGloss(sense.glosses?.at(-1) ?? '', this.record.pos ?? '', variety.startsWith('eng'));
    return texts.filter((text) => !unstorableCharacter(text)).map((text) => ({ variety, text }));
  }

  private translated(translations: Translation[]): Pick<Meaning, 'denotations' | 'definitions'> {
    const found: Pick<Meaning, 'denotations' | 'definitions'> = { denotations: [], definitions: [] };
    for (const translation of translations) {
      const { lang_code, code, lang, roman, alt, note } = translation;
      const variety = this.varietyOf('translation', lang_code ?? code, lang);
      if (!variety) continue;
      if (!translation.word?.trim()) this.omit('translation without a word');
      for (const word of this.storable('translation', [translation.word])) {
        this.omitUnread('translation', translation);
        const metadata = this.metadata({ tag: tagsOf(translation), roman: [roman], alt: [alt], note: [note] });
        const texts = expressionsInTranslation(word, this.record.word);
        for (const text of texts) found.denotations.push({ variety, text, metadata });
        if (texts.join('') !== word.replace(/ \/ ?/g, '')) found.definitions.push({ variety, text: word });
      }
    }
    return found;
  }

  private varietyOf(kind: string, code?: string | null, name?: string | null): VarietyUid | undefined {
    const variety = varietyOf(this.edition.names, code ?? '', name ?? '');
    if (!variety) this.omit(code ? `${kind} under the non-ISO code ${code}` : `${kind} without a language code`);
    return variety;
  }

  private metadata(fields: Fields): Metadatum[] {
    return Object.entries(fields).flatMap(([variable, values]) =>
      this.storable(variable, values).map((value) => ({ variable, value })),
    );
  }

  private storable(kind: string, values: Fields[string]): string[] {
    return values.flatMap((value) => {
      const text = tidy(value ?? '');
      if (text.length > MAX_LENGTHS.value || unstorableCharacter(text))
        return this.omit(`over-long or garbled ${kind}`);
      return text === '' ? [] : [text];
    });
  }

  private omitUnread(kind: Parameters<typeof unreadFields>[0], fields: object): void {
    for (const name of unreadFields(kind, fields)) this.omit(`${kind}.${name}`);
  }

  private omit(kind: string): [] {
    this.edition.omissions.add(kind, this.line);
    return [];
  }
}

function tagsOf({ tags, raw_tags }: Pick<Sense, 'tags' | 'raw_tags'>): string[] {
  return [...(tags ?? []), ...(raw_tags ?? [])];
}
