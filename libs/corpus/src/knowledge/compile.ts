import type { Problem } from '#core';
import { compileDictionary } from '../dictionary/index.js';
import type { Word } from '../dictionary/words.js';
import { compileEncoder } from '../encoding/index.js';
import { compileFacts } from '../facts/schema/compile.js';
import type { Placed } from '../statements.js';

/** A statement with a problem is left out, so a variety can always be read. */
export function compileLanguage(words: Word[], statements: Placed[]) {
  const { dictionary, problems } = compileDictionary(words, statements);
  const { encoder, problems: more } = compileEncoder(dictionary, statements);
  return { dictionary, encoder, problems: [...problems, ...more, ...compileFacts(statements).problems] };
}

/** Each problem names its statement, which may not be the one that was changed. Soundness does not depend on words. */
export function problemsIn(statements: Placed[]): Problem[] {
  const numbered = statements.map(({ kind, name, text }, index) => ({ kind, name, text, place: { line: index + 1 } }));
  const { problems } = compileLanguage([], numbered);
  return problems.map((found) => {
    const statement = statements[(found.line ?? 0) - 1];
    if (!statement) return found;
    const { kind, name, place } = statement;
    const message = found.message.includes(`${kind} ${name}`) ? found.message : `${kind} ${name}: ${found.message}`;
    return { ...found, message, line: place?.line ?? null, column: undefined, file: place?.file };
  });
}
