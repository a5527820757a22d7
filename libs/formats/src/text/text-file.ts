import iconv from 'iconv-lite';
import { Refusal, type Problem } from '#core';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { headOf } from '../sources/head.js';
import { decoderFor, type Decoded } from './decoders.js';
import { chooseEncoding, adviseOnEncoding } from './encoding.js';
import { LineSplitter, type Line } from './lines.js';

const SAMPLE_BYTES = 65_536;
const EMPTY = 'The file is empty. Check that it was saved, and is the right one.';

/** The one way in which readers turn bytes into lines. Where that fails, it throws what `unreadable` makes. */
export interface TextFile {
  warnings: Problem[];
  /** Reads from the start, as often as needed. */
  lines(): AsyncIterable<Line[]>;
}

export async function openText(file: SourceFile, encoding?: string): Promise<TextFile> {
  const head = await headOf(file);
  const { name, warnings } = chooseEncoding(head, encoding);
  const start = iconv.decode(head, name);
  if (start.includes('\0')) {
    const line = start.slice(0, start.indexOf('\0')).split(/\r\n?|\n/).length;
    const message =
      'A zero byte shows that this is not a text file. Unpack it, or save it from its program as "CSV UTF-8".';
    throw unreadable('binary-file', message, line);
  }
  return { warnings, lines: () => readLines(file, name) };
}

/** A whole text, and what it takes to make its bytes again. */
export interface DecodedText {
  /** Without its byte-order mark. */
  text: string;
  encoding: string;
  byteOrderMark: boolean;
  warnings: Problem[];
}

export function decodeText(bytes: Buffer, given?: string): DecodedText {
  const { name: encoding, warnings } = chooseEncoding(bytes.subarray(0, SAMPLE_BYTES), given);
  const whole = iconv.decode(bytes, encoding, { stripBOM: false });
  const lineAt = (index: number) => whole.slice(0, index).split(/\r\n?|\n/).length;
  if (whole.includes('\0')) {
    const message = 'A zero byte shows that this is not a text file. Save it from its program as plain text.';
    throw unreadable('binary-file', message, lineAt(whole.indexOf('\0')));
  }
  const decoder = decoderFor(encoding);
  const start = decoder.write(bytes);
  if (!start.valid || !decoder.end().valid) throw undecodable(encoding, bytes, lineAt(start.text.length));
  if (/\p{Cs}/u.test(whole)) throw undecodable(encoding, bytes, lineAt(whole.search(/\p{Cs}/u)));
  if (!/\S/.test(whole)) throw unreadable('empty-file', EMPTY);
  const byteOrderMark = whole.startsWith('\uFEFF');
  return { text: whole.slice(byteOrderMark ? 1 : 0), encoding, byteOrderMark, warnings };
}

export function encodeText({ text, encoding, byteOrderMark }: Omit<DecodedText, 'warnings'>): Buffer {
  return iconv.encode(byteOrderMark ? `\uFEFF${text}` : text, encoding, { addBOM: false });
}

/** The first line that is not blank, for recognizing a format. Empty if there is none that can be read. */
export async function firstLine(file: SourceFile): Promise<string> {
  try {
    const head = await headOf(file);
    const { text } = decoderFor(chooseEncoding(head, undefined).name).write(head);
    return /\S.*/.exec(text)?.[0] ?? '';
  } catch (error) {
    if (error instanceof Refusal) return '';
    throw error;
  }
}

async function* readLines(file: SourceFile, encoding: string): AsyncGenerator<Line[]> {
  const decoder = decoderFor(encoding);
  const splitter = new LineSplitter();
  let chunk: Buffer = Buffer.alloc(0);

  function* take({ text, valid }: Decoded): Generator<Line[]> {
    yield splitter.write(text);
    if (!valid) throw undecodable(encoding, chunk, splitter.number);
  }

  for await (chunk of (await file.open()) as AsyncIterable<Buffer>) yield* take(decoder.write(chunk));
  yield* take(decoder.end());
  if (splitter.blank) throw unreadable('empty-file', EMPTY);
  yield splitter.end();
}

function undecodable(encoding: string, bytes: Buffer, line: number): Refusal {
  const advice = encoding === 'utf-8' ? adviseOnEncoding(bytes) : 'The file is damaged, or needs another --encoding.';
  return unreadable('invalid-encoding', `This line is not valid ${encoding.toUpperCase()}. ${advice}`, line);
}
