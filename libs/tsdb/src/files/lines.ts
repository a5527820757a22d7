import iconv from 'iconv-lite';
import { counted, problem, quoted, Refusal, type RefusalKind } from '#core';
import type { SourceFile } from '#formats';

export const TABLE_LIMITS = { lineBytes: 4_000_000, rows: 10_000_000 };

const LINE_FEED = 0x0a;

export function refusalAt(
  file: string,
  line: number | null,
  code: string,
  message: string,
  kind: RefusalKind = 'invalid',
) {
  const place = line === null ? file : `${file}:${line}`;
  return new Refusal(kind, code, `${place}: ${message}`, [problem(code, message, { file, line })]);
}

/** Rows are told apart by their bytes, so an encoding must spell TSDB's own marks as ASCII does. */
export function checkEncoding(encoding: string): void {
  const marks = '@\\sn\n';
  if (iconv.encodingExists(encoding) && iconv.encode(marks, encoding).toString('latin1') === marks) return;
  const message = `${quoted(encoding)} is not an encoding that a profile can have. Try one such as utf-8, iso-8859-1 or euc-jp.`;
  throw new Refusal('invalid', 'unknown-encoding', message);
}

/** The bytes that `readLines` read a text from. */
export function encodeText(text: string, encoding: string): Buffer {
  return iconv.encode(text, encoding);
}

/** Splits at line feeds alone, and refuses what could not be stored and written again. Returns whether one came last. */
export async function* readLines(file: SourceFile, encoding: string): AsyncGenerator<string[], boolean> {
  let count = 0;
  const refusal = (code: string, message: string, kind?: RefusalKind) =>
    refusalAt(file.path, count + 1, code, message, kind);

  function checkLength(length: number): void {
    if (length <= TABLE_LIMITS.lineBytes) return;
    const message = `The line is longer than ${counted(TABLE_LIMITS.lineBytes, 'byte')}. Shorten or remove it.`;
    throw refusal('line-too-long', message, 'too-large');
  }

  function decode(bytes: Buffer): string {
    checkLength(bytes.length);
    if (count === TABLE_LIMITS.rows) {
      throw refusal('too-many-rows', `A table can have ${counted(count, 'row')}. Split the profile.`, 'too-large');
    }
    if (bytes.includes(0))
      throw refusal(
        'binary-file',
        'The line has a zero byte, as UTF-16 has. Save the file as UTF-8, or remove the byte.',
      );
    const text = bytes.length === 0 ? '' : iconv.decode(bytes, encoding, { stripBOM: false });
    if (text !== '' && !encodeText(text, encoding).equals(bytes)) {
      const message = `The line is not valid ${encoding}. Save the file as UTF-8 or, for a table, name its encoding with --encoding.`;
      throw refusal('invalid-encoding', message);
    }
    count++;
    return text;
  }

  let unfinished: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of (await file.open()) as AsyncIterable<Buffer>) {
      const bytes = Buffer.concat([unfinished, chunk]);
      const lines: string[] = [];
      let start = 0;
      for (let end = bytes.indexOf(LINE_FEED, unfinished.length); end >= 0; end = bytes.indexOf(LINE_FEED, start)) {
        lines.push(decode(bytes.subarray(start, end)));
        start = end + 1;
      }
      unfinished = bytes.subarray(start);
      checkLength(unfinished.length);
      if (lines.length > 0) yield lines;
    }
  } catch (error) {
    if (!(error instanceof Refusal) || error.problems[0]?.file !== undefined) throw error;
    throw refusal(error.code, error.message, error.kind);
  }
  if (unfinished.length > 0) yield [decode(unfinished)];
  return count > 0 && unfinished.length === 0;
}
