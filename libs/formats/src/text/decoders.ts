import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** The text as far as the bytes were valid. */
export interface Decoded {
  text: string;
  valid: boolean;
}

export interface Decoder {
  write(bytes: Buffer): Decoded;
  end(): Decoded;
}

export function decoderFor(encoding: string): Decoder {
  return encoding === 'utf-8' ? utf8Decoder() : iconvDecoder(encoding);
}

/** Unlike TextDecoder, says where the bytes went wrong, so that a problem can name the line. */
function utf8Decoder(): Decoder {
  let unfinished: Buffer = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = unfinished.length > 0 ? Buffer.concat([unfinished, chunk]) : chunk;
      const whole = wholeCharacters(bytes);
      unfinished = bytes.subarray(whole.length);
      if (isUtf8(whole)) return { text: whole.toString(), valid: true };
      const repaired = Buffer.from(whole.toString());
      const firstBad = whole.findIndex((byte, index) => byte !== repaired[index]);
      return { text: whole.subarray(0, firstBad).toString(), valid: false };
    },
    end: () => ({ text: '', valid: unfinished.length === 0 }),
  };
}

/** The bytes without a last UTF-8 character that is cut short. */
export function wholeCharacters(bytes: Buffer): Buffer {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0;
    if (byte < 0x80) break;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 0;
    if (needed > back) return bytes.subarray(0, -back);
    if (needed > 0) break;
  }
  return bytes;
}

/** iconv-lite puts U+FFFD for bytes that it cannot read, and drops half a UTF-16 unit at the end without a sign. */
function iconvDecoder(encoding: string): Decoder {
  const decoder = iconv.getDecoder(encoding);
  const isUtf16 = /^(utf.?16|ucs.?2)/i.test(encoding);
  let length = 0;
  const checked = (text: string): Decoded => {
    const firstBad = isUtf16 ? -1 : text.indexOf('\uFFFD');
    return firstBad < 0 ? { text, valid: true } : { text: text.slice(0, firstBad), valid: false };
  };
  return {
    write(bytes) {
      length += bytes.length;
      return checked(decoder.write(bytes));
    },
    end: () => (isUtf16 && length % 2 === 1 ? { text: '', valid: false } : checked(decoder.end() ?? '')),
  };
}
