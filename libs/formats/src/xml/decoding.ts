import iconv from 'iconv-lite';
import { quoted, warning } from '#core';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { headOf } from '../sources/head.js';
import { decoderFor } from '../text/decoders.js';
import { adviseOnEncoding, chooseEncoding, type Encoding } from '../text/encoding.js';

/** The parser reports some faults at the end of a piece, so pieces are of one size however the bytes arrive. */
const PIECE_CHARACTERS = 16_384;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']/;
const UNMARKED: Partial<Record<string, string>> = { '3c00': 'utf-16le', '003c': 'utf-16be' };

export interface Piece {
  text: string;
  /** Why the bytes after this text cannot be read. */
  fault?: string;
}

/** A byte-order mark is believed first, then the user, then the XML declaration. */
export async function encodingOf(file: SourceFile, given: string | undefined): Promise<Encoding> {
  const head = await headOf(file);
  if (given !== undefined) return chooseEncoding(head, given);
  const declared = DECLARED_ENCODING.exec(head.toString('latin1'))?.[1];
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  if (declared === undefined || /^(utf|ucs)-?\d/i.test(declared)) {
    return chooseEncoding(head, UNMARKED[head.toString('hex', 0, 2)]);
  }
  const stated = `The file declares the encoding ${quoted(declared)}`;
  if (!iconv.encodingExists(declared)) {
    throw unreadable('unknown-encoding', `${stated}, which is not known. Name the right one with --encoding.`, 1);
  }
  const { name, warnings } = chooseEncoding(head, declared);
  const doubt = `${stated}, but looks like UTF-8. If its letters are garbled, give --encoding utf-8.`;
  return { name, warnings: warnings.map(({ code }) => warning(code, doubt, { line: 1 })) };
}

/** The text of a file with no regard to its lines, of which XML may have only one. */
export async function* piecesOf(file: SourceFile, encoding: string): AsyncGenerator<Piece> {
  const decoder = decoderFor(encoding);
  const faultIn = (bytes: Buffer) =>
    `This line is not valid ${encoding.toUpperCase()}. ` +
    (encoding === 'utf-8' ? adviseOnEncoding(bytes) : 'The file is damaged, or needs another --encoding.');
  let rest = '';
  let chunk: Buffer = Buffer.alloc(0);
  for await (chunk of (await file.open()) as AsyncIterable<Buffer>) {
    const { text, valid } = decoder.write(chunk);
    for (rest += text; rest.length >= PIECE_CHARACTERS; rest = rest.slice(PIECE_CHARACTERS)) {
      yield { text: rest.slice(0, PIECE_CHARACTERS) };
    }
    if (valid) continue;
    yield { text: rest, fault: faultIn(chunk) };
    return;
  }
  const { text, valid } = decoder.end();
  yield { text: rest + text, fault: valid ? undefined : faultIn(chunk) };
}
