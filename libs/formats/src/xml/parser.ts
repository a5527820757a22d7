import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { codePointName, counted, quoted, type Refusal } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import { localName, type XmlElement } from './element.js';

/**
 * Says whether an element is wanted whole. It is asked once, in order, about every element that is not inside a wanted
 * one, so it is also where a reader hears of everything else. The element has no content yet.
 */
export type Choose = (element: XmlElement) => boolean;

const UNKNOWN_REFERENCE = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)([\w.:-]{1,60};)?/;

/** Builds the chosen elements from pieces of text. saxes reads past a DTD, and so knows no entity but XML's own five. */
export class ElementParser {
  private readonly parser = new SaxesParser();
  private finished: XmlElement[] = [];
  private current: XmlElement | undefined;
  private depth = 0;
  private tagLine = 1;
  private chosen: { element: XmlElement; position: number; elements: number } | undefined;
  /** Where the last tag or text ended. */
  private settled = { position: 0, line: 1 };
  /** The text written since before that place, and the position of its start. */
  private recent = { text: '', position: 0 };
  /** saxes closes an element before it says that the end tag was another's. */
  private lastClosed: XmlElement | undefined;

  constructor(private readonly choose: Choose) {
    const { parser } = this;
    // A name that ends its line has been read together with the line's end.
    parser.on('opentagstart', () => (this.tagLine = parser.line - (parser.column === 0 ? 1 : 0)));
    parser.on('opentag', this.open.bind(this));
    parser.on('closetag', this.close.bind(this));
    parser.on('text', this.text.bind(this));
    parser.on('cdata', this.text.bind(this));
    parser.on('error', ({ message }) => {
      throw this.malformed(message.replace(/^\d+:\d+: |\.$/g, ''));
    });
  }

  get line(): number {
    return this.parser.line;
  }

  write(text: string): void {
    this.recent = { text: this.unsettled() + text, position: this.settled.position };
    this.parser.write(text);
    if (this.unsettled().length > LIMITS.lineCharacters) {
      const message = `A text or tag is longer than ${counted(LIMITS.lineCharacters, 'character')}. Check that it is closed.`;
      throw this.badReference() ?? unreadable('text-too-long', message, this.settled.line);
    }
  }

  end(): void {
    if (this.settled.position === 0 && !/\S/.test(this.recent.text)) {
      throw unreadable('empty-file', 'The file is empty. Check that it was saved, and is the right one.');
    }
    this.parser.close();
  }

  /** The chosen elements that have ended since the last call. */
  take(): XmlElement[] {
    return this.finished.splice(0);
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    const { current: parent, tagLine: line } = this;
    if (++this.depth > LIMITS.nesting) {
      const message = `Elements are nested more than ${LIMITS.nesting} deep. Check that each is closed.`;
      throw unreadable('nested-too-deep', message, line);
    }
    const element: XmlElement = { name: localName(name), attributes, line, parent, content: [] };
    if (this.chosen) {
      this.chosen.elements++;
      parent?.content.push(element);
    } else if (this.choose(element)) this.chosen = { element, position: this.parser.position, elements: 1 };
    this.current = element;
    this.settle();
  }

  private close(): void {
    this.settle();
    if (this.chosen && this.chosen.element === this.current) {
      this.finished.push(this.chosen.element);
      this.chosen = undefined;
    }
    this.lastClosed = this.current;
    this.current = this.current?.parent;
    this.depth--;
  }

  private text(text: string): void {
    if (this.chosen) this.current?.content.push(text);
    this.settle();
  }

  private settle(): void {
    const { position, line } = this.parser;
    this.settled = { position, line };
    if (!this.chosen) return;
    const { element, position: start, elements } = this.chosen;
    if (position - start <= LIMITS.entryCharacters && elements <= LIMITS.entryElements) return;
    const most = `${counted(LIMITS.entryCharacters, 'character')} or ${counted(LIMITS.entryElements, 'element')}`;
    const message = `This ${quoted(element.name)} has more than ${most}. Check that it is closed, or divide it.`;
    throw unreadable('entry-too-large', message, element.line);
  }

  private unsettled(): string {
    return this.recent.text.slice(this.settled.position - this.recent.position);
  }

  private malformed(cause: string): Refusal {
    const refuse = (why: string, line = this.line) =>
      unreadable('invalid-xml', `This is not well-formed XML: ${why}.`, line);
    const describe = ({ name, line }: XmlElement) => `${quoted(name)}, opened on line ${line},`;
    if (cause === 'unexpected close tag' && this.lastClosed) {
      if (this.finished.at(-1) === this.lastClosed) this.finished.pop();
      return refuse(`${describe(this.lastClosed)} must be closed before this end tag`);
    }
    if (cause.startsWith('unclosed tag') && this.current) {
      const why = `the file ends before ${describe(this.current)} is closed. It may have been cut short`;
      return this.badReference() ?? refuse(why);
    }
    if (cause.includes('outside of root')) {
      return refuse('there is text outside the root element. Remove it, or check the format', this.settled.line);
    }
    const reference = cause.includes('entity') ? this.badReference() : undefined;
    const last = this.recent.text.charAt(this.parser.position - this.recent.position - 1);
    const named = cause.slice(0, 120).replace('disallowed character', `$& ${codePointName(last)}`);
    return reference ?? refuse(`${named}. Mend this line, or export the file again`);
  }

  /** saxes takes all up to the next semicolon for the name of an entity, which may be many lines on. */
  private badReference(): Refusal | undefined {
    const text = this.unsettled();
    const found = UNKNOWN_REFERENCE.exec(text);
    if (!found) return undefined;
    const line = this.settled.line + text.slice(0, found.index).split(/\r\n?|\n/).length - 1;
    if (!found[1]) return unreadable('invalid-xml', 'In XML, "&" must be written as "&amp;".', line);
    const message = `${quoted(found[0])} is not one of XML's own entities, and a DTD is never read. Write the text that it stands for.`;
    return unreadable('undefined-entity', message, line);
  }
}
