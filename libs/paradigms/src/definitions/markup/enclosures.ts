import { quoted } from '#core';
import { masked, unescaped } from './escapes.js';
import { element, pathSegment, span, webAddress } from './html.js';

/** Where in a definition some markup stands. */
export interface Setting {
  inLink?: boolean;
  showsSpaces?: boolean;
}

/** What an enclosure may ask of the rendering that it is part of. */
export interface Context extends Setting {
  render(markup: string, setting?: Setting): string;
  /** Gives the note's number. */
  footnote(markup: string, author: string | null): number;
  expansionOf(abbreviation: string): string | undefined;
  warn(code: string, message: string): void;
}

/** Markup whose content is rendered by itself. Each closer ends one part, and takes the shortest match. */
export interface Enclosure {
  closers: string[];
  html(context: Context, ...parts: string[]): string;
}

/** By their openers. */
export const ENCLOSURES: Record<string, Enclosure> = {
  '{{': { closers: ['}}'], html: footnote },
  '{-': wrapped('-}', 'del', undefined, { showsSpaces: true }),
  '{+': wrapped('+}', 'ins', undefined, { showsSpaces: true }),
  '##': { closers: ['##'], html: (context, text) => context.render(text) },
  '{#': wrapped('#}', 'span', 'ambigAbbrev'),
  '#': { closers: ['#'], html: abbreviation },
  '{~': wrapped('~}', 'span', 'small-caps'),
  '^{': wrapped('}', 'sup'),
  '_{': wrapped('}', 'sub'),
  '||': { closers: ['||', '||'], html: (context, text, target) => linkOut(context, text, unescaped(target)) },
  '|': { closers: ['|', '|'], html: linkToWord },
  '{fr:': dictionary('https://www.cnrtl.fr/definition/'),
  '{fr-a:': {
    closers: [':', '}'],
    html: (context, id, word) => linkOut(context, word, entry('https://www.dictionnaire-academie.fr/article/', id)),
  },
  '{en-c:': dictionary('https://dictionary.cambridge.org/dictionary/english/'),
  '{en-w:': dictionary('https://www.merriam-webster.com/dictionary/'),
};

function wrapped(closer: string, name: string, className?: string, setting?: Setting): Enclosure {
  return {
    closers: [closer],
    html: (context, text) => element(name, { class: className }, context.render(text, setting)),
  };
}

function footnote(context: Context, note: string): string {
  const author = /\/(\d+)$/.exec(masked(note));
  const number = context.footnote(note.slice(0, author?.index), author?.[1] ?? null);
  return element('sup', { class: 'footnote' }, `[${number}]`);
}

function abbreviation(context: Context, text: string): string {
  const title = context.expansionOf(unescaped(text));
  if (title === undefined) {
    context.warn('unknown-abbreviation', `${quoted(text)} is not among the approver’s abbreviations.`);
  }
  return element('abbr', { class: 'abbrev', title }, context.render(text));
}

function dictionary(address: string): Enclosure {
  return { closers: ['}'], html: (context, word) => linkOut(context, word, entry(address, word)) };
}

function entry(address: string, name: string): string {
  return address + pathSegment(unescaped(name));
}

function linkOut(context: Context, text: string, target: string): string {
  const href = webAddress(target);
  if (href !== undefined) return link(context, text, { href, rel: 'nofollow noreferrer' });
  context.warn('unsafe-link', `${quoted(target)} is not an http or https address, so it is not linked.`);
  return context.render(text);
}

function linkToWord(context: Context, text: string, word: string): string {
  return link(context, text, { href: entry('/definitie/', word), 'data-word': unescaped(word) });
}

/** HTML has no link within a link. */
function link(context: Context, text: string, attributes: Record<string, string>): string {
  const html = context.render(text, { inLink: true });
  return context.inLink ? html : element('a', { class: 'ref', ...attributes }, html);
}

/** `word[[id]]` mentions an entry and `word[id]` a sense, whose number one star adds and two stars show alone. */
export function mention(word: string, reference: string): string {
  const id = reference.replace(/\D/g, '');
  if (reference.startsWith('[[')) return element('span', { class: 'treeMention', 'data-id': id }, word);
  const number = span('sense-number', id);
  const html = reference.endsWith('**]') ? number : reference.endsWith('*]') ? `${word} (${number})` : word;
  return element('span', { class: 'mention', 'data-id': id }, html);
}
