import fc from 'fast-check';
import { asForm, derive, describeTransform, hasAccent, hasStrayMark, learn, withoutAccents } from './index.js';

function shown({ prefix, transforms, accentShift, vowel }) {
  const steps = [...(prefix ? [`^${describeTransform(prefix)}`] : []), ...transforms.map(describeTransform)];
  return `${steps.join(' ')}; ${accentShift}${vowel ? `, ${vowel}` : ''}`;
}

describe('learning from an exponent', () => {
  it.each([
    ["c'arte", "c'ărți", 'a→ă t→ț e→i; 2, ă'],
    ["str'adă", "str'ăzi", 'a→ă d→z ă→i; 2, ă'],
    ["str'adă", "str'ada", 'ă→a; 101'],
    ["br'ânză", "brânz'eturi", 'ă→e ∅→turi; 3, e'],
    ["frum'os", "frumo'asă", 'o→oa ∅→ă; 2, a'],
    ["cop'il", "cop'ii", 'l→i; 101'],
    ["n'ailon", "nailo'ane", 'o→oa ∅→e; 2, a'],
    ["f'ir", "f'irele", '∅→ele; 101'],
    ['sămânță', 'semințe', 'ă→e â→i ă→e; 100'],
    ['căpăta', 'capăt', 'ă→a ă→ă a→∅; 100'],
    ['machen', 'gemacht', '^∅→ge en→t; 100'],
    ["c'al", 'cai', 'l→i; 100'],
  ])('%s → %s is %s', (base, form, expected) => {
    expect(shown(learn(base, form))).toBe(expected);
  });

  it.each([
    ["c'arte", "c'ărți", "p'arte", "p'ărți"],
    ["c'arte", "c'ărți", 'parte', "p'ărți"],
    ["c'arte", "c'ărți", "cart'el", "c'ărțil"],
    ["str'adă", "str'ăzi", "c'adă", "c'ăzi"],
    ["str'adă", "str'ăzi", "ogr'adă", "ogr'ăzi"],
    ["str'adă", "str'ada", "c'adă", "c'ada"],
    ["br'ânză", "brânz'eturi", "r'ânză", "rânz'eturi"],
    ["frum'os", "frumo'asă", "gr'os", "gro'asă"],
    ["frum'os", "frumo'asă", "lumin'os", "lumino'asă"],
    ["cop'il", "cop'ii", "c'al", "c'ai"],
    ["cop'il", "cop'iilor", "c'al", "c'ailor"],
    ["n'ailon", "nailo'ane", "cami'on", "camio'ane"],
    ["f'ir", "f'irele", "met'al", "met'alele"],
    ["f'ir", "f'irele", "''aerop'ort", "''aerop'ortele"],
    ["f'ir", "f'irele", "o\\'cl'ock", "o\\'cl'ockele"],
    ['sămânță', 'semințe', "săm'ânță", "sem'ințe"],
    ['lucra', 'lucrează', 'visa', 'visează'],
    ['machen', 'gemacht', "s'agen", "ges'agt"],
    ['machen', 'machtest', 'lernen', 'lerntest'],
    ['bauen', 'bauten', 'sagen', 'sagten'],
    ['aufmachen', 'aufgemacht', 'aufhören', 'aufgehört'],
    ['apfel', 'äpfel', 'vater', 'väter'],
    ['lipa', 'zingalilipa', 'soma', 'zingalisoma'],
    ['kitabu', 'vitabu', 'kikombe', 'vikombe'],
    ['kiteb', 'kitbu', 'kiser', 'kisru'],
    ['gelmek', 'geliyormuş', 'vermek', 'veriyormuş'],
    ["рук'а", "р'уки", "ног'а", "н'оги"],
  ])('as %s → %s, so %s → %s', (base, form, word, expected) => {
    expect(derive(word, learn(base, form))).toBe(expected);
  });

  it.each([
    ["c'arte", "c'ărți", "m'asă", { transform: { from: 'e', to: 'i' }, prefix: false }],
    ["str'adă", "str'ăzi", "c'asă", { transform: { from: 'd', to: 'z' }, prefix: false }],
    ['kitabu', 'vitabu', 'mkate', { transform: { from: 'k', to: 'v' }, prefix: true }],
  ])('%s → %s does not fit %s', (base, form, word, misfit) => {
    expect(derive(word, learn(base, form))).toEqual(misfit);
  });

  it('regenerates any exponent, wherever its stress falls', () => {
    const letter = fc.constantFrom(...'aaăeiobbrt ', '𐌰', '𐌱', "\\'", "''o");
    const letters = fc.array(letter, { maxLength: 6 }).map((all) => all.join(''));
    const plain = fc.tuple(letters, letter).map((parts) => parts.join(''));
    const stressed = fc.tuple(letters, fc.constantFrom("'a", "'ă", "'r", "'𐌰"), letters).map((parts) => parts.join(''));
    const options = { seed: 117, numRuns: 5000 };
    for (const word of [plain, stressed]) {
      fc.assert(
        fc.property(word, word, (base, form) => derive(base, learn(base, form)) === form),
        options,
      );
    }
    fc.assert(
      fc.property(stressed, plain, (a, b) => withoutAccents(derive(a, learn(a, b))) === withoutAccents(b)),
      options,
    );
  });
});

describe('placing the stress', () => {
  const appending = (to, accentShift, vowel) => ({ transforms: [{ from: '', to }], accentShift, vowel });

  it('looks one letter to the left, then to the right, for the vowel', () => {
    expect(derive('leu', appending('l', 1, 'e'))).toBe("l'eul");
    expect(derive('soar', appending('e', 3, 'a'))).toBe("so'are");
    expect(derive('pom', appending('i', 2, 'a'))).toBe("p'omi");
  });

  it('marks nothing in a word with too few vowels', () => {
    expect(derive("p'om", appending('i', 3))).toBe('pomi');
  });

  it('replaces a secondary stress that it falls on', () => {
    expect(derive("''aerop'ort", appending('', 4))).toBe("'aeroport");
  });

  it('appends only in the last transform', () => {
    const transforms = [
      { from: '', to: 'x' },
      { from: 'm', to: 'n' },
    ];
    expect(derive('pom', { transforms, accentShift: 100 })).toMatchObject({ transform: transforms[0] });
  });
});

describe('accent marks', () => {
  it('takes an escaped apostrophe for a letter', () => {
    expect(withoutAccents("o\\'cl'ock")).toBe("o'clock");
    expect(hasAccent(asForm("o'clock"))).toBe(false);
    expect([hasStrayMark("po'"), hasStrayMark(asForm("po'"))]).toEqual([true, false]);
  });

  it('keeps a secondary stress apart from the primary one', () => {
    expect(withoutAccents("''aerop'ort")).toBe('aeroport');
    expect([hasAccent("''aeroport"), hasAccent("''aerop'ort")]).toEqual([false, true]);
  });
});
