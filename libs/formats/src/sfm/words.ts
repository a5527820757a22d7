import type { Metadatum } from '#core';
import type { Omissions } from '../omissions.js';
import { plainText, type Field } from './fields.js';
import type { Layout } from './layout.js';
import type { MetadataRole, TextRole } from './markers.js';

/** The fields of one level of a record: a word, a part of speech, or a sense. */
export interface Level {
  line: number;
  number?: string;
  identifier?: string;
  classes: string[];
  texts: (TextRole & { text: string })[];
  metadata: Metadatum[];
  /** The level above, whose fields hold for this one too. */
  parent?: Level;
}

/** A headword or a subentry. */
export interface Word {
  lexeme: string;
  citation?: string;
  homonym?: string;
  head: Level;
  senses: Level[];
}

/** The headword of a record, then its subentries. */
export function wordsOf(record: Field[], { roles }: Layout, omissions: Omissions): Word[] {
  const builders: WordBuilder[] = [];
  for (const { marker, value, line } of record) {
    const role = roles.get(marker) ?? { kind: 'ignore' };
    const text = plainText(value);
    const builder = builders.at(-1);
    if (!builder || (role.kind === 'subentry' && text)) builders.push(new WordBuilder(text, line));
    else if (role.kind === 'sense') builder.addSense(text, line);
    else if (!text) continue;
    else if (role.kind === 'class') builder.addClass(text, line, marker);
    else if (role.kind === 'identifier') builder.current.identifier ??= text;
    else if (role.kind === 'homonym') builder.word.homonym ??= text;
    else if (role.kind === 'citation' || role.kind === 'headword') builder.addForm(role.kind, text);
    else if (role.kind === 'metadata') builder.addMetadatum(role, text);
    else if ('variety' in role) builder.current.texts.push({ ...role, text });
    else omissions.add(`${marker} field`, line);
  }
  return builders.map((builder) => builder.finish());
}

function level(line: number, parent?: Level): Level {
  return { line, parent, classes: [], texts: [], metadata: [] };
}

export function isGlossed({ texts }: Level): boolean {
  return texts.some(({ kind }) => kind !== 'domain');
}

/** Finds the hierarchy from the order of the fields: senses under parts of speech as in MDF, or the other way round. */
class WordBuilder {
  readonly word: Word;
  current: Level;
  private readonly levels: Level[] = [];
  /** The part of speech under which senses are being numbered. */
  private group?: Level;
  private classMarker?: string;

  constructor(lexeme: string, line: number) {
    this.current = level(line);
    this.word = { lexeme, head: this.current, senses: [] };
  }

  addSense(number: string, line: number): void {
    const { current, word } = this;
    if (current === word.head) this.leaveHead();
    else if (current.number === undefined) this.group = current;
    this.open(line, this.group).number = number;
  }

  addClass(label: string, line: number, marker: string): void {
    // FieldWorks repeats the part of speech in each language of analysis.
    if (marker !== (this.classMarker ??= marker)) {
      this.current.metadata.push({ variable: marker, value: label });
      return;
    }
    if (this.current === this.word.head) {
      if (!this.leaveHead()) this.open(line);
    } else if (isGlossed(this.current) && (this.current.classes.length > 0 || this.group)) {
      this.group = undefined;
      this.open(line);
    }
    this.current.classes.push(label);
  }

  addForm(kind: 'citation' | 'headword', text: string): void {
    const { word } = this;
    if (kind === 'citation') word.citation ??= text;
    if (text !== word.lexeme && text !== word.citation) word.head.metadata.push({ variable: 'form', value: text });
  }

  addMetadatum({ variable, wholeWord, continues }: MetadataRole, value: string): void {
    const { metadata } = wholeWord ? this.word.head : this.current;
    const begun = continues ? metadata.slice(-10).findLast((each) => each.variable === variable) : undefined;
    if (begun) begun.value += ` — ${value}`;
    else metadata.push({ variable, value });
  }

  finish(): Word {
    if (this.current === this.word.head) this.leaveHead();
    const parents = new Set(this.levels.map(({ parent }) => parent));
    const isUsed = (each: Level): boolean => each.texts.length + each.classes.length + each.metadata.length > 0;
    this.word.senses = this.levels.filter((each) => isGlossed(each) || (!parents.has(each) && isUsed(each)));
    return this.word;
  }

  /** Glosses before any `\ps` or `\sn` are a sense of their own. Says whether there were any. */
  private leaveHead(): boolean {
    const { head } = this.word;
    if (!isGlossed(head)) return false;
    this.open(head.line).texts = head.texts.splice(0);
    return true;
  }

  private open(line: number, parent = this.word.head): Level {
    this.current = level(line, parent);
    this.levels.push(this.current);
    return this.current;
  }
}
