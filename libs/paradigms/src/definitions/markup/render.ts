import { warning, type Problem } from '#core';
import { ENCLOSURES, mention, type Context, type Enclosure, type Setting } from './enclosures.js';
import { ESCAPE, masked } from './escapes.js';
import { element, escapeText, span } from './html.js';
import { applyStyles, STYLES, type Piece, type Style } from './styles.js';

export interface Rendered {
  html: string;
  footnotes: { number: number; html: string; author: string | null }[];
  problems: Problem[];
}

const HIDDEN = /\\.|▶(?:\\.|[^\\◀])*(◀)?/gsu;
const SIGNS: Partial<Record<string, string>> = { '-': '–', '*': '◊', '**': '♦' };

const anyOf = (markers: object) =>
  Object.keys(markers)
    .sort((a, b) => b.length - a.length)
    .map((marker) => marker.replace(/[$+^{|]/g, '\\$&'))
    .join('|');

// No alternative can fail after reading far, which is what keeps the scan linear.
const TOKEN = [
  `(?<escape>${ESCAPE.source})`,
  `(?<opener>${anyOf(ENCLOSURES)})`,
  `(?<style>${anyOf(STYLES)})`,
  String.raw`(?<word>(?:'{0,2}\p{L}\p{M}*(?:-(?=\p{L}))?)+)(?<reference>\[\[\d{1,16}\]\]|\[\d{1,16}\*{0,2}\])?`,
  String.raw`(?<script>[\^_]\d)`,
  String.raw`(?<= )(?<sign>-|\*\*?)(?= )`,
  String.raw`(?<blank>\r?\n\r?\n)`,
  '.',
].join('|');

/** Turns dexonline's markup into HTML that is safe to put in a page, and well nested, whatever the input. */
export function renderMarkup(markup: string, abbreviations: ReadonlyMap<string, string> = new Map()): Rendered {
  const notes = new Notes(abbreviations);
  const html = notes.whole(markup.replace(HIDDEN, (found, closed) => (closed ? '' : found)));
  return { html, footnotes: notes.footnotes, problems: [...notes.problems.values()] };
}

/** What a definition's parts share. */
class Notes {
  readonly footnotes: Rendered['footnotes'] = [];
  readonly problems = new Map<string, Problem>();

  constructor(readonly abbreviations: ReadonlyMap<string, string>) {}

  /** A definition or a footnote. Emphasis on a part of it plays down the rest. */
  whole(markup: string): string {
    const styles = new Set<Style>();
    const html = new Passage(markup, this, styles, {}).html();
    return styles.has('__') ? span('deemph', html) : html;
  }
}

/** A stretch of markup. An enclosure cannot hold its own closer, so passages nest only a few deep. */
class Passage implements Context {
  readonly inLink?: boolean;
  readonly showsSpaces?: boolean;
  private readonly searched: string;
  private readonly tokens = new RegExp(TOKEN, 'suy');
  /** What finds no closer once will find none later, so nothing is searched for twice in vain. */
  private readonly unclosed = new Set<Enclosure>();

  constructor(
    private readonly markup: string,
    private readonly notes: Notes,
    private readonly styles: Set<Style>,
    setting: Setting,
  ) {
    ({ inLink: this.inLink, showsSpaces: this.showsSpaces } = setting);
    this.searched = masked(markup);
  }

  html(): string {
    const pieces: Piece[] = [];
    for (let token; (token = this.tokens.exec(this.markup));) pieces.push(this.pieceOf(token));
    const { html, applied } = applyStyles(pieces);
    for (const style of applied) this.styles.add(style);
    return html;
  }

  render(markup: string, setting?: Setting): string {
    const { inLink, showsSpaces } = this;
    return new Passage(markup, this.notes, this.styles, { inLink, showsSpaces, ...setting }).html();
  }

  footnote(markup: string, author: string | null): number {
    const html = this.notes.whole(markup);
    return this.notes.footnotes.push({ number: this.notes.footnotes.length + 1, html, author });
  }

  /** An abbreviation takes a capital at the start of a sentence. */
  expansionOf(abbreviation: string): string | undefined {
    return this.notes.abbreviations.get(abbreviation) ?? this.notes.abbreviations.get(abbreviation.toLowerCase());
  }

  warn(code: string, message: string): void {
    this.notes.problems.set(message, warning(code, message));
  }

  private pieceOf({ 0: text, groups = {} }: RegExpExecArray): Piece {
    const { escape, opener, style, word, reference, script, sign, blank } = groups;
    if (escape) return escape === "\\'" ? '’' : escape.slice(1);
    if (opener) return this.enclosed(opener) ?? opener;
    if (style) return { style: style as Style };
    if (word) return reference ? mention(accented(word), reference) : accented(word);
    if (script) return element(script.startsWith('^') ? 'sup' : 'sub', {}, script.slice(1));
    if (sign) return SIGNS[sign] ?? sign;
    if (blank) return '<br>';
    return text === ' ' && this.showsSpaces ? '␣' : escapeText(text);
  }

  private enclosed(opener: string): string | undefined {
    const enclosure = ENCLOSURES[opener];
    if (!enclosure || this.unclosed.has(enclosure)) return undefined;
    const parts: string[] = [];
    let start = this.tokens.lastIndex;
    for (const closer of enclosure.closers) {
      const end = this.searched.indexOf(closer, start);
      if (end < 0) {
        this.unclosed.add(enclosure);
        return undefined;
      }
      parts.push(this.markup.slice(start, end));
      start = end + closer.length;
    }
    this.tokens.lastIndex = start;
    return enclosure.html(this, ...parts);
  }
}

function accented(word: string): string {
  return word.replace(/('{1,2})(\p{L}\p{M}*)/gu, (_, mark: string, letter: string) =>
    span(mark === "'" ? 'tonic-accent' : 'secondary-accent', letter),
  );
}
