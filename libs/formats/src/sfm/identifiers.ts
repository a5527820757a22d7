import { createHash } from 'node:crypto';
import { counted, quoted, warning, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import type { Level, Word } from './words.js';

/** Leaves room for a count within `MAX_LENGTHS.identifier`. */
const START = /^.{0,240}/su;

/** Names senses so that the next edition of the file names them alike. */
export class Identifiers {
  private readonly counts = new Map<string, number>();
  private repeats?: { identifier: string; line: number; count: number };

  /** One for each of `senses`, such as `bank_2#1` or `bank_2/river bank#1`. */
  of(word: Word, senses: Level[], headword: Word): string[] {
    const guid = guidOf(word);
    const name = word === headword ? nameOf(word) : `${guidOf(headword) ?? nameOf(headword)}/${nameOf(word)}`;
    const numbers = new Set<string>();
    return senses.map((sense) => {
      // A lone sense is the first, so that it keeps its name when a second is added.
      let number = sense.number?.length ? sense.number : '1';
      if (numbers.has(number)) number = `${sense.classes[0] ?? sense.parent?.classes[0] ?? ''}.${number}`;
      numbers.add(number);
      if (sense.identifier && sense.identifier !== guid) return this.unique(sense.identifier, sense.line);
      return this.unique(guid && number === '1' ? guid : `${guid ?? name}#${number}`, sense.line);
    });
  }

  warnings(): Problem[] {
    if (!this.repeats) return [];
    const { identifier, line, count } = this.repeats;
    const message =
      `The order of the file is all that tells ${counted(count, 'sense')} from an earlier one, first ` +
      `${quoted(identifier)}. Number them with \\hm or \\sn, so that they keep their history if the order changes.`;
    return [warning('homonyms-unnumbered', message, { line })];
  }

  private unique(wanted: string, line: number): string {
    const identifier = START.exec(wanted)?.[0] ?? wanted;
    const digest = createHash('sha256').update(identifier).digest().toString('latin1', 0, 12);
    const count = (this.counts.get(digest) ?? 0) + 1;
    if (this.counts.set(digest, count).size > LIMITS.senses) {
      throw unreadable('too-many-senses', `There are over ${counted(LIMITS.senses, 'sense')}. Split the file.`, line);
    }
    if (count === 1) return identifier;
    (this.repeats ??= { identifier, line, count: 0 }).count++;
    return `${identifier}~${count}`;
  }
}

function nameOf({ lexeme, homonym }: Word): string {
  return homonym ? `${lexeme}_${homonym}` : lexeme;
}

/** A word's only guid is its own, even at the end of its last sense. */
function guidOf({ head, senses }: Word): string | undefined {
  const guids = new Set(senses.flatMap((sense) => sense.identifier ?? sense.parent?.identifier ?? []));
  return head.identifier ?? (guids.size === 1 ? [...guids][0] : undefined);
}
