import { MAX_LENGTHS } from '#core';
import type { Entry } from '../reader.js';
import { children, descendants, type XmlElement } from '../xml/index.js';
import { definitionsIn, fits, prose } from './definitions.js';
import type { Dictionary, Scope } from './dictionary.js';
import { described, featuresIn, typeOf } from './features.js';
import { ENTRIES, identifierOf, partsOf, type Parts } from './parts.js';
import { checkSize, headwordsIn, isTranslation, tagOf, translationsIn } from './words.js';

/** One meaning for each sense. */
export function meaningsIn(entry: XmlElement, dictionary: Dictionary): Entry[] {
  const meanings: Entry[] = [];
  let assertions = 0;

  function visit(element: XmlElement, outer: Scope): void {
    const first = meanings.length;
    const parts = partsOf(element, dictionary);
    const scope = scopeOf(element, parts, outer, dictionary);
    for (const { metadata } of scope.headwords) assertions += 1 + (metadata?.length ?? 0);
    checkSize((assertions += scope.domains.length), entry);

    const { division: divisions = [], translation, definition } = parts;
    const isLastSense = element.name === 'sense' && divisions.every(({ name }) => name !== 'sense');
    if (translation ?? definition ?? isLastSense) {
      const meaning = meaningOf(element, parts, scope, dictionary);
      if (meaning.denotations.length > 0 || meaning.definitions || dictionary.literal) meanings.push(meaning);
      else dictionary.omissions.add('<sense> without words', element.line);
    } else if (divisions.length === 0) dictionary.omissions.add(`<${element.name}> without a sense`, element.line);

    // A related entry is another word, and does not stop this one's identifier from naming its only sense.
    const isRelated = ({ name }: XmlElement) => ENTRIES.includes(name);
    for (const division of divisions) if (!isRelated(division)) visit(division, scope);
    const [only, ...others] = meanings.slice(first);
    const identifier = identifierOf(element, parts);
    if (only && identifier && (others.length === 0 || (translation ?? definition))) only.identifier ??= identifier;
    for (const division of divisions) if (isRelated(division)) visit(division, scope);
  }

  visit(entry, {
    headwords: [],
    domains: [],
    translated: descendants(entry, 'cit', 'trans', 'tr').some(isTranslation),
  });
  // An approver may hold two meanings that are alike, and a key of its own keeps each.
  if (dictionary.literal) for (const meaning of meanings) meaning.key = String(++dictionary.keys);
  return meanings;
}

function scopeOf(element: XmlElement, parts: Parts, outer: Scope, dictionary: Dictionary): Scope {
  const { form: forms = [], remark: remarks = [], domain: labels = [] } = parts;
  const tag = tagOf(element) ?? outer.tag;
  const isSpelt = (form: XmlElement) => form.name === 'orth' || descendants(form, 'orth').length > 0;
  const own = forms.filter(isSpelt).flatMap((form) => headwordsIn(form, tag, dictionary));
  const replaces = forms.some((form) => isSpelt(form) && typeOf(form) !== 'variant');
  const isNewWord = replaces && ENTRIES.includes(element.name) && element.parent?.name !== 'superEntry';
  // A sense's own form is still the entry's noun or verb.
  const wordClasses = isNewWord ? undefined : outer.headwords[0]?.wordClasses;
  const words = [
    ...(replaces ? [] : outer.headwords),
    ...own.map((word) => (wordClasses ? { wordClasses, ...word } : word)),
  ];

  const unspelt = forms.filter((form) => !isSpelt(form)).flatMap((form) => children(form));
  const features = featuresIn([...unspelt, ...remarks], dictionary.omissions);
  checkSize(words.length * (features.metadata?.length ?? 0), element);
  if (words.length === 0 && (features.metadata ?? features.wordClasses)) {
    dictionary.omissions.add('grammar or note without a headword', element.line);
  }
  const scope = { ...outer, tag, headwords: words.map((word) => described(word, features)) };
  const domains = labels.flatMap((label) => prose(label, scope, dictionary, MAX_LENGTHS.expression));
  return { ...scope, domains: [...(isNewWord ? [] : outer.domains), ...domains] };
}

function meaningOf(element: XmlElement, parts: Parts, scope: Scope, dictionary: Dictionary): Entry {
  const { headwords, domains } = scope;
  // The language of an entry is that of its headword, and says nothing of its translations.
  const tag = element.name === 'sense' ? tagOf(element) : undefined;
  const isForeign = tag && dictionary.languages.of(tag, 'target', element.line) !== headwords[0]?.variety;
  const found = [
    ...(parts.translation ?? []).map((each) => translationsIn(each, isForeign ? tag : undefined, dictionary)),
    ...(parts.definition ?? []).map((each) => definitionsIn(each, scope, dictionary)),
  ];
  const definitions = found
    .flatMap((each) => each.definitions)
    .filter(({ text }) => fits(text, MAX_LENGTHS.definition, element, dictionary));
  return {
    line: element.line,
    denotations: [...headwords, ...found.flatMap((each) => each.denotations)],
    ...(definitions.length > 0 && { definitions }),
    ...(domains.length > 0 && { domains }),
  };
}
