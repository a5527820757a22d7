import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  bundlesOf,
  countBundles,
  countLabelled,
  featuresOfTags,
  isOfClass,
  labelOf,
  readFeatures,
  readScript,
  Survey,
  writeFeatures,
} from './index.js';

const EXAMPLE = readFileSync('examples/grammar.odl', 'utf8');
const ENUMS = 'enum Case { direct, oblique, vocative } enum Size { small, big }\n';
const faults = (text, options = {}) =>
  readScript(text, options).problems.map((one) => `${one.line}:${one.column} ${one.severity} ${one.code}`);
const allowed = (text) =>
  Object.fromEntries(
    readScript(ENUMS + text)
      .script.classes.at(-1)
      .allows.map((one) => [one.attribute, one.values.join()]),
  );

describe('scripts', () => {
  it.each([
    ['an enumeration without its keyword', 'Tone = {high, low}'],
    ['an enumeration with "=" and ";"', 'enum Tone = {high, low};'],
    ['no body', 'class A; class B: A; define L on B;'],
    ['a body after ";"', 'class A; class B: A; { Size = big }'],
    ['no ";" between assignments', 'class A { Size = big Case = direct }'],
    ['a hyphen in a name', 'class A define A-1 on A'],
    ['one name for several things', 'enum big { big } class big { big = big; Size = big }'],
    ['a comment', '// class {\nclass A // }'],
    ['a rule on attributes that a class lacks', 'class A { Size = * } if (Case == vocative) { !Size }'],
    ['keywords as names', 'enum class { if, tag } class A { class = if }'],
  ])('accepts %s', (_, text) => expect(faults(ENUMS + text, { strict: true })).toEqual([]));

  it.each([
    ['class A { size = big }', '2:11 warning odl-case', /Write Size/],
    ['class A { Case = voc }', '2:18 warning odl-abbreviation', /Write vocative/],
    ['class A { Tone = high }', '2:11 warning odl-implicit-enum', /enum Tone \{ high \}/],
    ['class A { Case = dirrect }', '2:18 error odl-unknown-value', /Did you mean direct/],
    ['class A { Case = big }', '2:18 error odl-unknown-value', /direct, oblique, vocative/],
    ['class Noun define L on Nuon', '2:24 error odl-unknown-class', /Did you mean Noun/],
    ['class A class A', '2:15 error odl-duplicate', /line 2/],
    ['class A: B class B: A', '2:21 error odl-cycle', /A → B → A/],
    ['class A: A', '2:10 error odl-cycle', /A → A/],
    ['if (Size == big) { !Case } if (Case == direct) { !Size }', '2:28 error odl-cycle', /Remove a rule/],
    ['class A { Size = big } class B: A { Size = * }', '2:37 warning odl-widening', /small/],
    ['class A { Size = big } class B { Size = * } class C: A, B', '2:51 warning odl-conflict', /A counts/],
    ['class A { Size = big } define L on A { Size = small }', '2:31 error odl-value-not-allowed', /big/],
    ['class A { Size = * } define L on A { Size = * }', '2:38 error odl-not-fixed', /one value/],
    ['enum Tone { undefined }', '2:13 error odl-reserved', /Remove/],
    ['enum constructor { a } class A { constructor = a }', '2:6 error odl-reserved', /Rename/],
    ['class A { Size = big ``` }', '2:22 error odl-syntax', /found "`"/],
  ])('diagnoses %s', (text, fault, message) => {
    expect(faults(ENUMS + text)).toEqual([fault]);
    expect(readScript(ENUMS + text).problems[0].message).toMatch(message);
  });

  it('makes errors of guesses in strict mode', () => {
    expect(faults(`${ENUMS}class A { Case = voc; Tone = high }`, { strict: true })).toEqual([
      '2:18 error odl-abbreviation',
      '2:23 error odl-implicit-enum',
    ]);
  });

  it('finds the syntax errors of every declaration at once', () => {
    expect(faults('enum A { a b }\r\nclass B { A = }\rdefine C B')).toEqual(
      ['1:12', '2:15', '3:10'].map((at) => `${at} error odl-syntax`),
    );
  });

  it('counts a class’s own body first, and then its parents from the left', () => {
    const parents = 'class A { Size = big } class B { Size = small; Case = * }';
    expect(allowed(`${parents} class C: A, B`)).toEqual({ Size: 'big', Case: 'direct,oblique,vocative' });
    expect(allowed(`${parents} class C: B, A { Case = oblique | undefined }`)).toEqual({
      Size: 'small',
      Case: 'oblique,undefined',
    });
  });

  it('ends a mapping without a body at the next declaration', () => {
    const { script } = readScript('tag FIN tag "class" A Tone = { high } tag B class C');
    expect(script.tags.map(({ tags }) => tags)).toEqual([['FIN'], ['CLASS', 'A'], ['B']]);
  });

  it('takes a letter as one, however it is composed', () => {
    expect(faults('enum Număr { a } class A { Numa\u0306r = a }')).toEqual([]);
  });

  const many = (length, item) => Array.from({ length }, (_, n) => item(n)).join(' ');
  const binary = (length) => many(length, (n) => `enum A${n} {x,y}`) + ` class C { ${many(length, (n) => `A${n}=*`)} }`;
  it.each([
    ['characters', ' '.repeat(200_001)],
    ['attributes', binary(201)],
    ['values', `enum A { ${many(5001, (n) => `v${n},`)} }`],
    ['values', `class C { A = ${many(5001, (n) => `v${n}|`)} v }`],
    ['classes', many(501, (n) => `class C${n}`)],
    ['labels', many(2001, (n) => `define L${n} on C`)],
    ['rules', many(201, () => 'if (A == x) { !B }')],
    ['tags', many(2001, (n) => `tag T${n};`)],
  ])('refuses too many %s', (noun, text) => {
    expect(readScript(text).problems).toMatchObject([
      { code: 'odl-too-large', message: expect.stringContaining(noun) },
    ]);
  });

  it('counts more bundles than could be listed', () => {
    const { script } = readScript(binary(50));
    expect(countBundles(script, script.classes[0])).toBe(2 ** 50);
  });
});

describe('features and tags', () => {
  const { script } = readScript(EXAMPLE, { strict: true });

  it.each([
    ['nnsf', 'Category=noun Type=common Number=singular Gender=feminine Clitic=none'],
    ['NNP  Clitic  =  possessive', 'Category=noun Type=common Number=plural Clitic=possessive'],
    ['Category=adjective, Number=plural', 'Category=adjective Number=plural'],
  ])('expands %s', (text, expanded) => expect(writeFeatures(script, readFeatures(script, text).bundle)).toBe(expanded));

  it.each([
    ['Noun Number=plural Gender=feminine', 'odl-rule-broken'],
    ['NNSM Gender=feminine', 'odl-contradiction'],
    ['Adjective Number=dual', 'odl-value-not-allowed'],
    ['Particle Number=dual', 'odl-attribute-not-allowed'],
    ['Number=plural', 'odl-class-unclear'],
    ['NNSX', 'odl-unknown-label'],
    ['Noun plural', 'odl-syntax'],
    [' ', 'odl-syntax'],
  ])('refuses %j', (text, code) => expect(readFeatures(script, text).problems).toMatchObject([{ code }]));

  it('gives the most specific label', () => {
    const more = readScript(`${EXAMPLE} define OWNED on CommonNoun { Number = plural; Clitic = possessive }`).script;
    expect(
      ['NNP', 'NNP Clitic=possessive', 'Particle'].map((text) => labelOf(more, readFeatures(more, text).bundle)?.name),
    ).toEqual(['NNP', 'OWNED', undefined]);
  });

  it('reads tags in any case and order, and tells those that it does not know', () => {
    expect(featuresOfTags(script, ['fem/masc', 'Def', 'N'])).toMatchObject({
      features: { bundle: { Gender: 'unspecified' } },
      unmapped: ['Def'],
    });
    expect(featuresOfTags(script, ['ADV', 'PL']).features).toBeUndefined();
  });

  it('refuses tags that disagree, unless a mapping of them all settles it', () => {
    expect(featuresOfTags(script, ['N', 'SG', 'PL']).features.problems).toMatchObject([{ code: 'odl-contradiction' }]);
    const settled = readScript(`tag SG PL { Number = dual } ${EXAMPLE}`).script;
    expect(featuresOfTags(settled, ['N', 'SG', 'PL']).features.bundle.Number).toBe('dual');
  });

  it('surveys words, and lists a misfit once', () => {
    const survey = new Survey(script);
    for (const [line, tags] of ['N;PL;lemma=a', 'N;PL;FEM;lemma=b', 'N;PL;FEM', 'ADV'].entries())
      survey.add({ line, text: 'x', tags: tags.split(';') });
    expect(survey.findings).toMatchObject({
      items: 4,
      fit: 1,
      misfit: 2,
      unclassed: 1,
      misfits: [{ line: 1, code: 'odl-rule-broken', times: 2 }],
      unmapped: [
        { tag: 'lemma=*', items: 2 },
        { tag: 'ADV', items: 1 },
      ],
    });
  });
});

describe('any script', () => {
  const RUNS = { seed: 10, numRuns: 300 };
  const NAMES = ['A', 'B', 'C', 'D'];
  const name = fc.constantFrom(...NAMES);
  const choice = fc.shuffledSubarray(['x', 'y', 'z', 'undefined'], { minLength: 1 });
  const body = fc.dictionary(name, choice).map((all) =>
    Object.entries(all)
      .map(([key, values]) => `${key}=${values.join('|')};`)
      .join(''),
  );
  const rule = fc
    .tuple(name, fc.constantFrom('x', 'y'), name)
    .map(([a, value, b]) => `if (${a} == ${value}) { !${b} }`);
  const scripts = fc
    .tuple(fc.array(fc.tuple(body, fc.boolean()), { minLength: 1, maxLength: 3 }), fc.array(rule, { maxLength: 3 }))
    .map(([bodies, rules]) => {
      const classes = bodies.map(
        ([own, inherits], n) => `class K${n} ${inherits && n > 0 ? `: K${n - 1}` : ''} {${own}}`,
      );
      return [...NAMES.map((each) => `enum ${each} {x,y,z}`), ...classes, ...rules].join('\n');
    })
    .filter((text) => readScript(text).script !== undefined);
  const check = (test) =>
    fc.assert(
      fc.property(scripts, (text) => {
        const { script } = readScript(text);
        for (const each of script.classes) test(script, each, [...bundlesOf(script, each)]);
      }),
      RUNS,
    );

  it('counts the bundles that it lists, which are those that the class allows', () => {
    const everything = NAMES.reduce(
      (all, key) => all.flatMap((one) => [one, ...['x', 'y', 'z'].map((value) => ({ ...one, [key]: value }))]),
      [{}],
    );
    check((script, each, bundles) => {
      expect(countBundles(script, each)).toBe(bundles.length);
      expect(everything.filter((bundle) => isOfClass(script, each, bundle))).toHaveLength(bundles.length);
      if (!bundles.some(({ B }) => B === 'y')) return;
      expect(countLabelled(script, { name: 'L', class: each.name, values: { B: 'y' } })).toBe(
        bundles.filter(({ B }) => B === 'y').length,
      );
    });
  });

  it('reads back the features that it writes', () => {
    check((script, _, bundles) =>
      expect(bundles.map((bundle) => readFeatures(script, writeFeatures(script, bundle)).bundle)).toEqual(bundles),
    );
  });

  it('answers garbage with problems that have a place', () => {
    const words = EXAMPLE.replace(/\/\/.*/g, '').match(/\w+|==|\S/g);
    const slip = fc.tuple(
      fc.nat(words.length),
      fc.nat(2),
      fc.oneof(fc.constantFrom(...words, '__proto__', 'undefined'), fc.string({ unit: 'binary' })),
    );
    fc.assert(
      fc.property(fc.array(slip, { maxLength: 3 }), (slips) => {
        const { script, problems } = readScript(
          slips.reduce((all, [at, cut, word]) => all.toSpliced(at, cut, word), words).join(' '),
        );
        expect(script === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
        expect(problems.filter(({ line, column }) => !(line >= 1 && column >= 1))).toEqual([]);
      }),
      RUNS,
    );
  });
});
