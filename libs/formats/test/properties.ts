import fc from 'fast-check';
import { tidy, unstorableCharacter, WORD_CLASSES } from '#core';
import { rounds } from '../../../test/support/full.js';
import { readSource, sourceOf } from './support.js';

const awkward = fc.constantFrom(...'a"\',;|\\=+-@ ș犬🐕<>&', 'mn', 'ex', 'wc', 'eng-000', 'no', 'sep=', 'id');
const text = fc
  .oneof(fc.string({ unit: awkward, maxLength: 6 }), fc.string({ unit: 'grapheme' }))
  .map(tidy)
  .filter((candidate) => candidate !== '' && !unstorableCharacter(candidate));
const variety = fc.constantFrom('eng-000', 'ron-000', 'ron-001');
const some = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3 });
const inOrder = (item) => some(item).map((items) => items.toSorted((a, b) => a.variety.localeCompare(b.variety)));
const denotation = fc.record(
  {
    variety,
    text,
    wordClasses: some(fc.constantFrom(...Object.keys(WORD_CLASSES))),
    metadata: some(fc.record({ variable: text, value: text })),
  },
  { requiredKeys: ['variety', 'text'] },
);
const texts = inOrder(fc.record({ variety, text }));
/** Meanings as the lexicon could hold them, with texts that are awkward for some format. */
export const meanings = some(
  fc.record(
    { identifier: text, denotations: inOrder(denotation), definitions: texts, domains: texts },
    { requiredKeys: ['denotations'] },
  ),
);

/** What the parts of one meaning assert together, in a form that ignores order and repetition. */
export function assertionsOf(...parts) {
  const assertions = parts.flatMap(({ identifier, denotations, definitions = [], domains = [] }) => [
    ['identifier', identifier],
    ...denotations.flatMap(({ variety, text, wordClasses = [], metadata = [] }) =>
      ['', ...wordClasses, ...metadata.map((each) => [each.variable, each.value])].map((of) => [variety, text, of]),
    ),
    ...definitions.map(({ variety, text }) => ['definition', variety, text]),
    ...domains.map(({ variety, text }) => ['domain', variety, text]),
  ]);
  return [...new Set(assertions.map((assertion) => JSON.stringify(assertion)))].sort();
}

/** Feeds a reader a sample, cut short and mutated, whole and in small pieces. `others` are files that stay as they are. */
export async function expectDamageIsAnswered(format, name, content, { others = {}, options = {}, runs = 150 } = {}) {
  const sample = Buffer.from(content);
  const position = fc.nat(sample.length - 1);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\t\n\r,;|\\ {[<>&/')));
  const damage = fc.asyncProperty(
    fc.array(fc.tuple(position, byte)),
    fc.oneof(fc.constant(0), position),
    fc.integer({ min: 7, max: 99 }),
    async (changes, cut, chunkBytes) => {
      const bytes = Buffer.from(sample);
      for (const [at, value] of changes) bytes[at] = value;
      const files = { ...others, [name]: bytes.subarray(0, bytes.length - cut) };
      const whole = await readSource(sourceOf('a', files), { ...options, format });
      expect(whole.entries.length > 0 || whole.problems.some(({ severity }) => severity === 'error')).toBe(true);
      for (const fault of whole.faults) expect(fault).toMatch(/^(-|[1-9]\d*) [a-z-]+$/);
      const pieces = await readSource(sourceOf('a', files, chunkBytes), { ...options, format });
      expect([pieces.entries, pieces.faults]).toEqual([whole.entries, whole.faults]);
    },
  );
  await fc.assert(damage, { seed: 2, numRuns: rounds(runs) });
}
