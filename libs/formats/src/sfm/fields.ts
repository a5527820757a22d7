import { counted, tidy } from '#core';
import { LIMITS } from '../limits.js';
import type { Omissions } from '../omissions.js';
import { unreadable } from '../reading.js';
import type { TextFile } from '../text/text-file.js';

export interface Field {
  /** Without its backslash. */
  marker: string;
  value: string;
  line: number;
}

const MARKED_LINE = /^\s*\\([^\s\\]+)/;

/** A field runs from its marker to the next line that begins with one. */
export async function* fieldsOf(text: TextFile, omissions?: Omissions): AsyncGenerator<Field[]> {
  let open: Field | undefined;
  for await (const lines of text.lines()) {
    const finished: Field[] = [];
    for (const { number, text } of lines) {
      const [marked, marker] = MARKED_LINE.exec(text) ?? [];
      if (marked && marker) {
        if (open) finished.push(open);
        open = { marker, value: text.slice(marked.length), line: number };
      } else if (open) {
        open.value += ` ${text}`;
        checkSize(open.value.length, open.line);
      } else if (/\S/.test(text)) omissions?.add('line before the first marker', number);
    }
    yield finished;
  }
  if (open) yield [open];
}

export function checkSize(characters: number, line: number): void {
  if (characters <= LIMITS.entryCharacters) return;
  const limit = counted(LIMITS.entryCharacters, 'character');
  const message = `This record is longer than ${limit}. Check its markers, and which of them is the headword.`;
  throw unreadable('entry-too-large', message, line);
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };

/** Removes character styles: `|fv{word}`, `fv:two_words`, `|bword|r` and `<i>word</i>`. */
export function plainText(value: string): string {
  if (!/[|:<&]/.test(value)) return tidy(value);
  return tidy(
    withoutBraces(value)
      .replace(/(?<![\p{L}\p{N}])(?:f[bceilnrsv]|u[bcil]|sc):(\S+)/gu, (_, word: string) => word.replaceAll('_', ' '))
      .replace(/\|[biu]([^|]*)\|r/g, '$1')
      .replace(/<([a-z]+)>([^<]*)<\/\1>/g, '$2')
      .replace(/&[a-z]+;/g, (entity) => ENTITIES[entity] ?? entity),
  );
}

/** Styles may nest, and braces that belong to no style are text. */
function withoutBraces(value: string): string {
  const opened: string[] = [];
  return value.replace(/\|[a-z]+\{|[{}]/g, (token) => {
    if (token === '}') return opened.pop()?.startsWith('|') ? '' : token;
    opened.push(token);
    return token === '{' ? token : '';
  });
}
