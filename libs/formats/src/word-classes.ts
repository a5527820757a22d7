import { WORD_CLASSES, type Denotation, type WordClass } from '#core';

export const WORD_CLASS_CODES = Object.keys(WORD_CLASSES) as WordClass[];

/** The metadatum under which a source's own label for a part of speech is kept. */
export const PART_OF_SPEECH = 'pos';

/** Abbreviations, the tags of Universal Dependencies and Wiktionary, and the names in some languages of description. */
const LABELS: Record<WordClass, string> = {
  noun: 'n, nn, s, sub, subst, substantive, nominal, nm, nf, nom, nome, nombre, sustantivo, substantivo, substantiv, nomina',
  verb: 'v, vb, vi, vt, vr, vtr, vitr, vintr, vst, verbal, verbe, verbo, verba, participle, ptcp, gerund',
  adjv: 'a, adj, adjectival, adjectif, adjetivo, adjektiv, adjectiv, adnominal',
  advb: 'adv, adverbial, adverbe, advérbio, adverbio',
  name: 'propn, pn, nprop, npr, prop, proper, proper name, propernoun, nome próprio, nombre propio, nom propre, toponym',
  pron: 'pro, pronominal, pronom, pronome, pronombre, pronomen, pro-form',
  vpar: 'verbal particle, verbprt, vprt',
  auxv: 'aux, auxiliary, modal, copula, cop',
  detr: 'det, article, art, artigo, artículo, demonstrative, dem, numeral, num, number, numero, número, cardinal, ordinal, quantifier, quant',
  prep: 'adp, adposition, préposition, preposição, preposición, präposition',
  post: 'postp',
  conj: 'cconj, sconj, cnj, conjunctive, connective, conn, subordinator, complementizer, conjonction, conjunção, conjunción',
  ijec: 'interj, intj, int, excl, exclamation, interjeição, interjección, interjektion',
  affx: 'prefix, pref, pfx, suffix, suff, suf, sfx, infix, interfix, circumfix, clitic, enclitic, proclitic, prefixo, sufixo',
  misc: 'particle, part, prt, phrase, proverb, symbol, sym, punct, character, ideophone, classifier, clf, counter, other',
};

const BY_LABEL = new Map(
  WORD_CLASS_CODES.flatMap((code) =>
    [code, WORD_CLASSES[code], ...LABELS[code].split(', ')].map((label) => [label, code] as const),
  ),
);

/** Too often something else when they are only a part of a label, as in "a-stem verb" or "part of speech". */
const ONLY_ALONE = new Set(['a', 's', 'int', 'part', 'number', 'other', 'proper', 'prop', 'sub', 'nom', 'post']);
/** A modifier says less than the noun after it: a "verbal noun" is a noun, and a "nominal suffix" an affix. */
const MODIFIERS = new Set(['verbal', 'nominal', 'adjectival', 'adverbial', 'pronominal', 'demonstrative', 'modal']);

/** Takes `adjv`, `Adjective` or `adj.`, and nothing that would be a guess. */
export function wordClassOf(label: string): WordClass | undefined {
  return BY_LABEL.get(label.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim().replace(/\.$/, ''));
}

/** The class nearest to any source's label, such as `v.tr`, `Noun (inalienable)` or `verbal prefix`. */
export function nearestWordClass(label: string): WordClass {
  const whole = wordClassOf(label);
  if (whole) return whole;
  const words = label.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const pairs = words.slice(1).map((word, index) => `${words[index] ?? ''} ${word}`);
  const telling = words.filter((word) => !ONLY_ALONE.has(word));
  const classes = [...pairs, ...telling.filter((word) => !MODIFIERS.has(word)), ...telling].flatMap(
    (part) => wordClassOf(part) ?? [],
  );
  return classes.includes('affx') ? 'affx' : (classes[0] ?? 'misc');
}

/** Gives a denotation the class for a source's label, and keeps that label as metadata unless it is the class's code. */
export function classify(denotation: Denotation, label: string, wordClass = nearestWordClass(label)): void {
  if (!/\S/.test(label)) return;
  (denotation.wordClasses ??= []).push(wordClass);
  if (label !== wordClass) (denotation.metadata ??= []).push({ variable: PART_OF_SPEECH, value: label });
}
