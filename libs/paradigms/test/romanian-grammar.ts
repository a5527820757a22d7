const cells = (keys) => keys.split(' ').map((key) => ({ key }));
const forbid = (restriction, keys) => keys.split(' ').map((inflection) => ({ restriction, inflection }));

export const F117 = { type: 'F', number: '117', exponent: "c'arte", forms: { sg: "c'arte", pl: "c'ărți" } };

/** A few cells of a few models: enough to show each thing that a grammar can say. */
export const GRAMMAR = {
  types: [
    { code: 'F', inflections: cells('sg pl'), constraints: [...forbid('S', 'pl'), ...forbid('P', 'sg')] },
    {
      code: 'M',
      inflections: cells('sg pl pl.gd voc'),
      constraints: [{ restriction: 'W', inflection: 'voc', variant: 1 }],
    },
    { code: 'A', inflections: cells('m.sg f.sg m.pl f.pl') },
    { code: 'MF', canonical: 'A' },
    { code: 'V', inflections: cells('inf part 1sg 3sg 1pl'), constraints: forbid('I', '1sg 1pl') },
    { code: 'VT', canonical: 'V', participle: { inflection: 'part', type: 'A' } },
  ],
  models: [
    F117,
    { type: 'F', number: '1', exponent: "c'asă", forms: { sg: "c'asă", pl: "c'ase" } },
    { type: 'F', number: '46', exponent: "am'endă", forms: { sg: "am'endă", pl: "am'enzi" } },
    {
      type: 'M',
      number: '12',
      exponent: "cop'il",
      forms: { sg: "cop'il", pl: "cop'ii", 'pl.gd': "cop'iilor", voc: ["cop'ilule", "cop'ile"] },
    },
    {
      type: 'A',
      number: '2',
      exponent: "cur'at",
      forms: { 'm.sg': "cur'at", 'f.sg': "cur'ată", 'm.pl': "cur'ați", 'f.pl': "cur'ate" },
    },
    {
      type: 'V',
      number: '19',
      exponent: "continu'a",
      forms: { inf: "continu'a", part: "continu'at", '1sg': "cont'inui", '3sg': "cont'inuă", '1pl': "continu'ăm" },
    },
    {
      type: 'V',
      number: '103',
      exponent: "apropi'a",
      participleModel: '2',
      forms: { inf: "apropi'a", part: "apropi'at", '1sg': "apr'opii", '3sg': "apr'opie", '1pl': "apropi'em" },
    },
  ],
};

/** A lexeme from labels such as `V:1:I`. */
export function lexeme(form, labels, fields = {}) {
  const models = labels.split(' ').map((label) => {
    const [type, number, restrictions = ''] = label.split(':');
    return { type, number, restrictions, listed: true };
  });
  return { variety: 'ron', form, models, ...fields };
}
