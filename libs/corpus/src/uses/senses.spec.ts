import { compileDictionary, englishWords } from '../dictionary/index.js';
import { compileEncoder } from '../encoding/index.js';
import { englishStatements } from '../english.js';

describe('the rules for semantic features', () => {
  let encoder;
  beforeAll(async () => {
    const statements = await englishStatements();
    ({ encoder } = compileEncoder(compileDictionary(await englishWords(), statements).dictionary, statements));
  });

  it.each([
    ['Albert Einstein was born in Ulm, Germany, [on] March 14, 1879.', 'TIME'],
    ['Albert Einstein was born [in] Ulm, Germany, on March 14, 1879.', 'LOCATION'],
    ['He regretted the rejection of his ideas [by] statesmen.', 'SOURCE'],
    ['The mass of a body is a measure of its energy [content].', 'MEASURE'],
    ['The water [content] of the soil is high.', 'MEASURE'],
    ['She lay there with a feeling of [content].', 'EMOTION'],
    ['The book lay [on] the table.', 'LOCATION'],
    ['She wrote an essay [on] justice.', 'TOPIC'],
    ['The work was finished [by] Friday.', 'TIME'],
    ['They travelled [by] train.', 'INSTRUMENT'],
    ['They have a cottage [by] the river.', 'LOCATION'],
    ['He cut the rope [with] a knife.', 'INSTRUMENT'],
    ['He walked [with] his sister.', 'ACCOMPANIMENT'],
    ['We waited [for] three hours.', 'TIME'],
    ['She moved [from] Warsaw to Paris.', 'LOCATION'],
    ['She taught from 1906 [to] 1934.', 'TIME'],
    ['She gave the letter [to] her brother.', 'RECIPIENT'],
    ['He answered [in] a friendly manner.', 'MANNER'],
  ])('read "%s" as %s', (marked, feature) => {
    const [{ units }] = encoder.encode(marked.replace(/[[\]]/g, ''));
    expect(units.find(({ start }) => start === marked.indexOf('['))?.feature).toBe(feature);
  });
});
