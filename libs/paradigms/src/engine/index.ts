export { asForm, hasAccent, hasStrayMark, withoutAccents } from './accents.js';
export { derive, describeTransform, type Misfit } from './derive.js';
export { Grammar } from './grammar.js';
export { learn } from './learn.js';
export { isVowel } from './letters.js';
export { paradigmOf, type InflectedForm, type Paradigm } from './paradigm.js';
