import { Refusal, type Problem } from '#core';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { encodingOf, piecesOf } from './decoding.js';
import type { XmlElement } from './element.js';
import { ElementParser, type Choose } from './parser.js';

/** The one way in which readers turn bytes into elements. Where that fails, it throws what `unreadable` makes. */
export interface XmlFile {
  warnings: Problem[];
  /** The chosen elements, each whole, in batches. Reads from the start, as often as needed. */
  elements(choose: Choose): AsyncIterable<XmlElement[]>;
}

/** Room for a licence in a comment, or a DTD, before the root. */
const PROLOGUE_CHARACTERS = 262_144;
const PROLOGUE_PART = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/y;

export async function openXml(file: SourceFile, encoding?: string): Promise<XmlFile> {
  const { name, warnings } = await encodingOf(file, encoding);
  return { warnings, elements: (choose) => readElements(file, name, choose) };
}

async function* readElements(file: SourceFile, encoding: string, choose: Choose): AsyncGenerator<XmlElement[]> {
  const parser = new ElementParser(choose);
  try {
    for await (const { text, fault } of piecesOf(file, encoding)) {
      parser.write(text);
      if (fault) throw unreadable('invalid-encoding', fault, parser.line);
      yield parser.take();
    }
    parser.end();
  } catch (error) {
    yield parser.take();
    throw error;
  }
}

/**
 * The name of the root element without its prefix, for recognizing a format. It is found even in a file that is
 * malformed or wrongly encoded, so that the format's reader gets to say what is wrong.
 */
export async function rootName(file: SourceFile): Promise<string | undefined> {
  try {
    const { name } = await encodingOf(file, 'latin1');
    const unmarked = name === 'latin1';
    let head = '';
    for await (const { text } of piecesOf(file, name)) {
      // Without its zero bytes, ASCII in UTF-16 is ASCII.
      head += unmarked ? text.replaceAll('\0', '') : text;
      const rest = head.slice(prologueLength(head)).trimStart();
      if (!/^(<[!?]|<[\w.:-]*$|$)/.test(rest)) return /^<(?:[\w.-]+:)?([\w.-]+)[\s/>]/.exec(rest)?.[1];
      if (head.length > PROLOGUE_CHARACTERS) break;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return undefined;
}

function prologueLength(head: string): number {
  let length = (PROLOGUE_PART.lastIndex = 0);
  while (PROLOGUE_PART.test(head)) length = PROLOGUE_PART.lastIndex;
  return length;
}
