import { problem, quoted, type Denotation, type Problem, type WordClass } from '#core';
import { ENGLISH } from '../equivalents.js';
import type { Entry } from '../reader.js';
import type { Line } from '../text/lines.js';

/** A satellite adjective is cited as `a`, as other wordnets and the indexes of this one do. */
const SYNSET_TYPES: Record<string, { suffix: string; wordClass: WordClass } | undefined> = {
  n: { suffix: 'n', wordClass: 'noun' },
  v: { suffix: 'v', wordClass: 'verb' },
  a: { suffix: 'a', wordClass: 'adjv' },
  s: { suffix: 'a', wordClass: 'adjv' },
  r: { suffix: 'r', wordClass: 'advb' },
};

/** Offset, lexicographer's file, type, and the number of lemmas in hexadecimal: see wndb(5). */
const START = /^(\d{8}) \d\d ([nvasr]) ([\da-f]{2}) /;
/** A lemma, and the digit that tells its senses apart. */
const LEMMA = /(\S+) [\da-f] /y;
const POINTER_COUNT = /\d{3} /y;
const ADJECTIVE_POSITION = /\((?:a|p|ip)\)$/;

export function parseSynset({ number: line, text }: Line): Entry | Problem {
  const [start = '', offset = '', letter = '', count = ''] = START.exec(text) ?? [];
  const type = SYNSET_TYPES[letter];
  if (!type) return malformed(line, `${quoted(text)} does not begin as a synset does`);

  const denotations: Denotation[] = [];
  LEMMA.lastIndex = start.length;
  for (let left = parseInt(count, 16); left > 0; left--) {
    const written = LEMMA.exec(text)?.[1];
    if (written === undefined) return malformed(line, `Synset ${offset} has fewer lemmas than it says`);
    const lemma = type.wordClass === 'adjv' ? written.replace(ADJECTIVE_POSITION, '') : written;
    denotations.push({ variety: ENGLISH, text: lemma.replaceAll('_', ' '), wordClasses: [type.wordClass] });
  }
  POINTER_COUNT.lastIndex = LEMMA.lastIndex;
  if (!POINTER_COUNT.test(text)) return malformed(line, `Synset ${offset} has no pointer count after its lemmas`);

  const bar = text.indexOf('|', LEMMA.lastIndex);
  if (bar < 0) return malformed(line, `Synset ${offset} ends before its gloss`);
  const gloss = text.slice(bar + 1).trim();
  const definitions = gloss === '' ? [] : [{ variety: ENGLISH, text: gloss }];
  return { line, identifier: `${offset}-${type.suffix}`, denotations, definitions };
}

function malformed(line: number, cause: string): Problem {
  return problem('invalid-synset', `${cause}. The file may be damaged or cut short; fetch it again.`, { line });
}
