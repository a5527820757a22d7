import { Guesser } from './guesser.js';

/** `{ tags: 'lemma form, lemma form' }` */
function knowing(cells) {
  return new Guesser(
    Object.entries(cells).flatMap(([tags, pairs]) =>
      pairs.split(', ').map((pair) => ({ lemma: pair.split(' ')[0], form: pair.split(' ')[1], tags })),
    ),
  );
}

it('follows the words that end alike', () => {
  const guesser = knowing({ 'N;PL': 'cat cats, dog dogs, hen hens, city cities, party parties' });
  expect(['duty', 'rat'].map((lemma) => guesser.guess(lemma, 'PL;N').form)).toEqual(['duties', 'rats']);
});

it('follows the words that begin alike, where words change at the front', () => {
  const guesser = knowing({ 'N;PL': 'kitabu vitabu, kisu visu, kiti viti, mtu watu, mtoto watoto, mgeni wageni' });
  expect(['kikombe', 'mpishi'].map((lemma) => guesser.guess(lemma, 'N;PL').form)).toEqual(['vikombe', 'wapishi']);
});

it('changes a stem from within', () => {
  expect(knowing({ 'N;PL': 'Baum Bäume, Traum Träume' }).guess('Raum', 'N;PL').form).toBe('Räume');
  expect(knowing({ 'V;PASS': 'kataba kutiba, darasa durisa' }).guess('fataha', 'V;PASS').form).toBe('futiha');
});

it('carries vowel harmony over to an ending that it has seen in one shape only', () => {
  const guesser = knowing({
    'N;PL': 'ev evler, el eller, at atlar, dal dallar',
    'N;LOC': 'ev evde, gen gende, kar karda, dam damda',
    'N;ABL': 'el elden',
  });
  expect(guesser.guess('bal', 'N;ABL').form).toBe('baldan');
});

it('composes a tag set that it has never seen', () => {
  const guesser = knowing({
    'N;NOM;SG': 'ev ev',
    'N;NOM;PL': 'el eller',
    'N;LOC;SG': 'gen gende',
    'N;LOC;PL': 'ev evlerde',
    'N;ABL;SG': 'el elden',
  });
  expect(guesser.guess('yer', 'N;ABL;PL').form).toBe('yerlerden');
});

it('uses the other forms of the same lemma', () => {
  const guesser = knowing({
    'V;PST': 'walk walked, call called, buy bought, keep kept, tell told, teach taught',
    'V;V.PTCP;PST': 'walk walked, call called, buy bought, keep kept, tell told',
  });
  expect(guesser.guess('teach', 'V;V.PTCP;PST').form).toBe('taught');
});

it('is surer with more evidence, and not at all with none', () => {
  const [few, many] = ['cat cats', 'cat cats, hat hats, bat bats, mat mats'].map((pairs) => knowing({ 'N;PL': pairs }));
  expect(many.guess('rat', 'N;PL').confidence).toBeGreaterThan(few.guess('rat', 'N;PL').confidence);
  expect(many.guess('run', 'V;PST')).toEqual({ form: 'run', confidence: 0 });
});
