import { compileDictionary, englishWords } from '../dictionary/index.js';
import { compileEncoder } from '../encoding/index.js';
import { englishStatements } from '../english.js';
import { compilePhrases } from '../phrases/index.js';
import { readStatements } from '../statements.js';
import { evaluate } from './quel/evaluate.js';
import { planQuestion } from './quel/plan.js';
import { parseQuestion } from './quel/syntax.js';
import { FactReader } from './reading/reader.js';
import { compileFacts } from './schema/compile.js';

let statements, dictionary, encoder;

beforeAll(async () => {
  statements = await englishStatements();
  ({ dictionary } = compileDictionary(await englishWords(), statements));
  ({ encoder } = compileEncoder(dictionary, statements));
});

const withRules = (rules) => [...statements, ...readStatements(rules).statements];

async function ask(text, question, rules = '') {
  const { schema } = compileFacts(withRules(rules));
  const plan = planQuestion(parseQuestion(question), schema);
  const facts = plan.relations.map((relation) => {
    const reader = new FactReader(schema, relation, (a, b) => dictionary.isA(a, b), 'text');
    for (const sentence of encoder.encode(text)) reader.read(sentence);
    return reader.facts;
  });
  return evaluate(plan, facts, schema.months);
}

const rows = async (...given) =>
  (await ask(...given)).map(({ values }) =>
    Object.values(values)
      .map((value) => value ?? '?')
      .join(' / '),
  );
const births = (text) => rows(text, 'range of e is birth retrieve (e.author, e.birth_d, e.birth_pl)');

const BORN = 'Albert Einstein was born in Ulm, Germany, on March 14, 1879.';
const EINSTEIN = `${BORN} His father, Hermann Einstein, was born in Buchau in 1847. His mother was born in Cannstatt.
  Einstein studied physics and mathematics at the Federal Polytechnic in Zurich from 1896 to 1900.
  In 1905 he received a PhD in physics from the University of Zurich.
  From 1902 to 1909 he worked as an examiner at the Patent Office. He joined the Institute for Advanced Study in 1933.
  The Institute for Advanced Study is located in Princeton, New Jersey.
  Einstein's research interests included quantum mechanics and cosmology.
  In 1905, he published "On the Electrodynamics of Moving Bodies" in Annalen der Physik.
  His book The Meaning of Relativity was published by Princeton University Press in 1922.
  He died in Princeton in 1955.`;

describe('phrases', () => {
  it.each([
    [BORN, ['Albert Einstein HUMAN', 'Ulm, Germany LOCATION', 'March 14, 1879 TIME']],
    ['We met Dr. J. R. Okonedo and Ludwig van Straaten.', ['Dr. J. R. Okonedo HUMAN', 'Ludwig van Straaten HUMAN']],
    ['She left the University of Tartu for Lake Zarnow.', ['University of Tartu INSTITUTION', 'Lake Zarnow LOCATION']],
    ['They toured France, Germany and Italy.', ['France LOCATION', 'Germany LOCATION', 'Italy LOCATION']],
    ['It ran from 3rd of May 1901 to 1902-06-04.', ['3rd of May 1901 TIME', '1902-06-04 TIME']],
    ['It lasted 14 March 1879–18 April 1955.', ['14 March 1879 TIME', '18 April 1955 TIME']],
  ])('groups %s', (text, expected) => {
    const units = encoder.encode(text).flatMap((sentence) => sentence.units);
    expect(units.filter(({ kind }) => kind !== 'word').map((unit) => `${unit.text} ${unit.feature}`)).toEqual(expected);
  });

  it('tells numbers from years', () => {
    const [{ units }] = encoder.encode('They sent 1500 soldiers and two hundred horses.');
    expect(units.filter(({ kind }) => kind === 'number').map(({ text }) => text)).toEqual(['1500', 'two hundred']);
  });

  it.each([
    ['phrase x: titel HUMAN Herr', 'Did you mean title?'],
    ['phrase x: head HUMNA Earl', 'Did you mean HUMAN?'],
    ['phrase x: context HUMAN said', 'Mark that with _'],
  ])('refuses %s', (rule, message) => {
    expect(compilePhrases(dictionary, withRules(rule)).problems).toMatchObject([
      { line: 1, message: expect.stringContaining(message) },
    ]);
  });
});

describe('the seven relations', () => {
  it('answers the paper’s questions', async () => {
    const question = 'range of e is birth\nretrieve (e.birth_place) where\ne.author="Albert Einstein".';
    expect(await ask(EINSTEIN, question)).toMatchObject([{ value: 'Ulm, Germany', sentence: BORN }]);
    expect(await rows(EINSTEIN, question.replace('birth_place', 'birth-d, e.birth_year'))).toEqual([
      'March 14, 1879 / 1879',
    ]);
  });

  it.each([
    ['degree', 'e.deg, e.deg_d, e.deg_inst, e.field', ['PhD / 1905 / University of Zurich / physics']],
    [
      'education',
      'e.attend.inst, e.field, e.period',
      [
        'Federal Polytechnic / physics / 1896 to 1900',
        'Federal Polytechnic / mathematics / 1896 to 1900',
        'University of Zurich / physics / ?',
      ],
    ],
    [
      'emp_history',
      'e.employer, e.position, e.d_started, e.d_left',
      ['Patent Office / examiner / 1902 / 1909', 'Institute for Advanced Study / ? / 1933 / ?'],
    ],
    ['research_interest', 'e.area', ['quantum mechanics', 'cosmology']],
    [
      'publication',
      'e.title, e.d, e.published',
      [
        'On the Electrodynamics of Moving Bodies / 1905 / Annalen der Physik',
        'The Meaning of Relativity / 1922 / Princeton University Press',
      ],
    ],
  ])('finds %s', async (relation, targets, expected) => {
    const question = `range of e is ${relation} retrieve (${targets}) where e.name = "Albert Einstein"`;
    expect(await rows(EINSTEIN, question)).toEqual(expected);
  });

  it('keeps the values of a list with their own', async () => {
    const text = `Jane Doe is a linguist. Dr. Doe holds a B.A. in English from Smith College and an M.S. from MIT.
      She taught at Eton College between 1923 and 1930.`;
    expect(await rows(text, 'range of e is degree retrieve (e.name, e.deg, e.field, e.deg_inst)')).toEqual([
      'Jane Doe / B.A. / English / Smith College',
      'Jane Doe / M.S. / ? / MIT',
    ]);
    expect(await rows(text, 'range of e is emp_history retrieve (e.d_started, e.d_left)')).toEqual(['1923 / 1930']);
  });

  it('joins employers to their locations', async () => {
    const question = `range of e is emp_history range of l is location
      retrieve (l.pl, e.d_started) where e.employer = l.inst_name`;
    expect(await rows(EINSTEIN, question)).toEqual(['Princeton, New Jersey / 1933']);
  });

  it('takes a relation of the user’s own', async () => {
    const death = 'relation death: name is person; when die; once; day is date after on | in; pl is place after in';
    expect(await rows(EINSTEIN, 'range of d is death retrieve (d.all)', death)).toEqual([
      'Albert Einstein / 1955 / Princeton',
    ]);
  });

  it.each([
    ['relation x: name is persn; when die', 'Did you mean person?'],
    ['relation x: name is person; day is date', 'a clause "when"'],
    ['relation x: name is person; when die; text is date', 'The name text is taken'],
    ['domain x: phrase HUMNA', 'Did you mean HUMAN?'],
  ])('refuses %s', (rule, message) => {
    expect(compileFacts(withRules(rule)).problems).toMatchObject([
      { line: 1, message: expect.stringContaining(message) },
    ]);
  });
});

describe('whose birth it is', () => {
  it.each([
    [
      'Marie Curie (7 November 1867 – 4 July 1934) was a physicist. Born in Warsaw, she moved to Paris.',
      ['Marie Curie / 7 November 1867 / Warsaw'],
    ],
    ['Niels Bohr (born 1885, Copenhagen) was a physicist.', ['Niels Bohr / 1885 / Copenhagen']],
    ['Grace Hopper was an admiral. Hopper was born and raised in New York.', ['Grace Hopper / ? / New York']],
    ['Max Born was a physicist. The son of Gustav Born, he was born in Breslau.', ['Max Born / ? / Breslau']],
    ['Marie Curie married Pierre Curie, who was born in Paris.', ['Pierre Curie / ? / Paris']],
    [
      'Marie Curie was a chemist. She gave birth to a daughter in 1897. Her daughter Irène was born in Paris.',
      ['Irène / ? / Paris'],
    ],
    ['Niels Bohr had a son, born in Copenhagen in 1922. His wife was born in Slagelse.', []],
    ['Niels Bohr was a physicist. The father of Bohr was born in 1855. Bohr’s mother was born in 1860.', []],
    ['Niels Bohr, the son of Christian Bohr (1855–1911), was not born in Ulm.', ['Christian Bohr / 1855 / ?']],
    [
      'Niels Bohr (1885–1962) was a physicist. His father was a doctor. He was born in Ribe in 1855.',
      ['Niels Bohr / 1885 / ?'],
    ],
    ['Ulm is the birthplace of the physicist Albert Einstein.', ['Albert Einstein / ? / Ulm']],
    ['Niels Bohr fled during World War II (1939–1945).', []],
  ])('%s', async (text, expected) => {
    expect(await births(text)).toEqual(expected);
  });
});

describe('QUEL', () => {
  const authors = (where) =>
    rows(`${EINSTEIN} Max Karl Planck was born in Kiel.`, `range of e is birth retrieve (e.author) where ${where}`);

  it.each([
    ['e.author = "einstein"', ['Albert Einstein', 'Hermann Einstein']],
    ['e.author = "Max Planck" or e.birth_pl = "Ulm"', ['Albert Einstein', 'Max Karl Planck']],
    ['e.birth_d > "1879-03-13" and e.birth_year <= 1879', ['Albert Einstein']],
    ['not (e.birth_d = 1879)', ['Hermann Einstein']],
  ])('selects by %s', async (where, expected) => {
    expect(await authors(where)).toEqual(expected);
  });

  it.each([
    ['range of e is brith retrieve (e.author)', 'column 15: There is no relation "brith". Did you mean birth?'],
    [
      'range of e is birth retrieve (e.autor)',
      'column 33: There is no attribute "autor" of birth. Did you mean author?',
    ],
    ['range of e is birth retrieve (e.author) where e.author = "Ein', 'column 58: This quotation is never closed.'],
    ['range of e is birth retrieve (e.author) where e.birth_d < "soon"', '"soon" is no date'],
    [`range of e is birth retrieve (e.author) where ${'('.repeat(3000)}`, 'may nest 50 deep'],
  ])('refuses mistake %#', async (question, message) => {
    await expect(ask('', question)).rejects.toThrow(message);
  });
});

it.each([
  ['Peter Ustinov, CBE (born 16 April 1921) was an actor.', 'Peter Ustinov / 16 April 1921 / ?'],
  ['Will Rogers (November 4, 1879 – August 15, 1935) was a humorist.', 'Will Rogers / November 4, 1879 / ?'],
  ['Pierre Bayle (Carla, 18 November 1647 – Rotterdam, 1706) was a writer.', 'Pierre Bayle / 18 November 1647 / Carla'],
  ['José Martí (1853 Havana, Cuba – 19 May 1895) was a poet.', 'José Martí / 1853 / Havana, Cuba'],
  ['Yuri Manin (16 February 1937, Moscow) is a mathematician.', 'Yuri Manin / 16 February 1937 / Moscow'],
  ['Niels Bohr was a physicist. Born in Copenhagen, studied there.', 'Niels Bohr / ? / Copenhagen'],
])('reads the manner of a reference work: %s', async (text, row) => {
  expect(await births(text)).toEqual([row]);
});

it('takes no date in brackets for a birth when its subject is past', async () => {
  expect(await births('Waterloo (18 June 1815) was a defeat.')).toEqual([]);
});
