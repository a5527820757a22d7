import { equivalentsInDefinition, equivalentsInList, equivalentsInTranslation } from './equivalents.js';

it.each([
  ['let sleeping dogs lie', ['let sleeping dogs lie'], false],
  ['km/h', ['km/h'], false],
  ['10,000', ['10,000'], false],
  ['bush, jungle', ['bush', 'jungle'], false],
  ['current (air)', ['current'], true],
  ['[question marker]', [], true],
  ['shell (of a melon', [], true],
  ['to walk with a basket on the head', [], true],
])('reads the translation %j', (text, expressions, explains) => {
  expect(equivalentsInTranslation(text)).toEqual({ expressions, explains });
});

it.each([
  ['hare,rabbit', ['hare', 'rabbit'], false],
  ['many, a lot of', ['many', 'a lot of'], false],
  ['兔、野兔', ['兔', '野兔'], false],
  ['shout (at dogs, cats; loudly); call out', ['shout', 'call out'], true],
  ['[question marker]; whether', ['whether'], true],
  ['light a fire ; light.fire', ['light a fire'], true],
  ['kind of tree', [], true],
  ['a tree that grows by rivers, tall', [], true],
  ['large, flat stone for grinding grain', [], true],
])('reads the definition %j', (text, expressions, explains) => {
  expect(equivalentsInDefinition(text)).toEqual({ expressions, explains });
});

it.each([
  ['fee, payment; knock at the door', ['fee', 'payment', 'knock at the door'], false],
  ['this, that, the one that was mentioned, earlier', ['this', 'that'], true],
])('reads the list %j', (text, expressions, explains) => {
  expect(equivalentsInList(text)).toEqual({ expressions, explains });
});
