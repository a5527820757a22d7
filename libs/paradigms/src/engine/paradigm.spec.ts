import { GRAMMAR, lexeme } from '../../test/romanian-grammar.js';
import { GrammarDraft, learnCells, learnModels, tryOn } from '../models/draft.js';
import { Grammar, paradigmOf } from './index.js';

function extended(known, given) {
  const draft = GrammarDraft.parse(given);
  return known.with(draft.types, learnModels(draft, known));
}

const grammar = extended(new Grammar(), GRAMMAR);
const paradigm = (...given) => paradigmOf(lexeme(...given), grammar);
const forms = (...given) =>
  paradigm(...given)
    .forms.map(({ form }) => form)
    .join(' ');

it('gives monedă both plurals, in the order of its models', () => {
  expect(forms("mon'edă", 'F:1 F:46')).toBe("mon'edă mon'ede mon'edă mon'ezi");
});

it('gives ploua only the third person singular', () => {
  expect(forms("plou'a", 'V:19:I')).toBe("plou'a plou'at pl'ouă");
});

it('declines the participle of a transitive verb only', () => {
  expect(forms("speri'a", 'V:103')).toBe("speri'a speri'at sp'erii sp'erie speri'em");
  const declined = paradigm("speri'a", 'VT:103').forms.filter(({ participle }) => participle === "speri'at");
  expect(declined.map(({ type, form }) => `${type} ${form}`)).toEqual([
    "A speri'at",
    "A speri'ată",
    "A speri'ați",
    "A speri'ate",
  ]);
});

it('numbers the forms of two participles apart', () => {
  const overrides = [{ inflection: 'part', forms: ["speri'at", "spări'at"] }];
  expect(
    paradigm("speri'a", 'VT:103', { overrides }).forms.filter(({ inflection }) => inflection === 'f.pl'),
  ).toMatchObject([
    { variant: 0, form: "speri'ate" },
    { variant: 1, form: "spări'ate" },
  ]);
});

it('gives cal calule and not cale', () => {
  expect(forms("c'al", 'M:12:W')).toBe("c'al c'ai c'ailor c'alule");
});

it('keeps the number of a variant when an earlier one is forbidden', () => {
  const type = { ...GRAMMAR.types[1], constraints: [{ restriction: 'w', inflection: 'voc', variant: 0 }] };
  const { forms } = paradigmOf(lexeme("c'al", 'M:12:w'), extended(grammar, { types: [type] }));
  expect(forms.at(-1)).toMatchObject({ form: "c'ale", variant: 1 });
});

it('takes an override for one odd form, and needs no fit in that cell', () => {
  const given = ["m'ână", 'F:117', { overrides: [{ inflection: 'pl', forms: ["m'âini"] }] }];
  expect([forms(...given), paradigm(...given).problems]).toEqual(["m'ână m'âini", []]);
  expect(forms("p'arte", 'F:117', { overrides: [{ inflection: 'pl', forms: [] }] })).toBe("p'arte");
});

it('inflects a dependent type by its canonical one, and the temporary type not at all', () => {
  expect(forms("avoc'at", 'MF:2')).toBe("avoc'at avoc'ată avoc'ați avoc'ate");
  expect(paradigm('blog', 'T:1')).toEqual({ forms: [], problems: [] });
});

it('lists a form only if both its lexeme and its variant are listed', () => {
  const model = {
    type: 'F',
    number: '2',
    exponent: 'casă',
    forms: { sg: 'casă', pl: { form: 'căși', listed: false } },
  };
  const listed = (flag) => {
    const models = [{ type: 'F', number: '2', restrictions: '', listed: flag }];
    return paradigmOf({ form: 'masă', models }, extended(grammar, { models: [model] })).forms.map(
      (form) => form.listed,
    );
  };
  expect([listed(true), listed(false)]).toEqual([
    [true, false],
    [false, false],
  ]);
});

it.each([
  ["m'asă", 'F:117', 'model-misfit', /F 117.*cell "pl".*e→i/],
  ["p'arte", 'F:117:s', 'unknown-restriction', /restriction s/],
  ["p'arte", 'F:999', 'unknown-model', /F 999/],
  ["p'arte", 'X:1', 'unknown-model-type', /type X/],
])('finds fault with %s as %s', (form, labels, code, message) => {
  expect(paradigm(form, labels).problems).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});

it('makes no empty form', () => {
  const models = [{ type: 'V', number: '1', exponent: 'cânta', forms: { '1sg': 'cânt' } }];
  expect(paradigmOf(lexeme('a', 'V:1'), extended(grammar, { models }))).toMatchObject({
    forms: [],
    problems: [{ message: expect.stringContaining('would be empty') }],
  });
});

it.each([
  "br'ânză br'ânze brânz'eturi br'ânza br'ânzei brânz'eturile brânz'eturilor br'ânzo | r'ânză r'ânze rânz'eturi r'ânza r'ânzei rânz'eturile rânz'eturilor r'ânzo",
  "str'adă str'ăzi str'ada str'ăzii str'ăzile str'ăzilor str'ado | ogr'adă ogr'ăzi ogr'ada ogr'ăzii ogr'ăzile ogr'ăzilor ogr'ado",
  "f'ir f'ire f'irul f'irului f'irele f'irelor f'irule | ac'ord ac'orde ac'ordul ac'ordului ac'ordele ac'ordelor ac'ordule",
  "spați'ere spați'eri spați'erea spați'erii spați'erile spați'erilor | put'ere put'eri put'erea put'erii put'erile put'erilor",
])('carries a whole paradigm over: %s', (row) => {
  const [known, other] = row.split(' | ').map((words) => words.split(' '));
  const cells = learnCells({ exponent: known[0], forms: { all: known } });
  for (const words of [known, other]) {
    expect(tryOn(words[0], cells).cells[0].variants.map(({ result }) => result)).toEqual(words);
  }
});
