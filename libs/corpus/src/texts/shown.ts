import type { View } from '#ledger';
import { idsIn } from '../codes/index.js';
import type { Sentence, Token } from '../encoding/units.js';
import type { ShownSentence, ShownToken } from './answers.js';
import { sentencesIn } from './stored.js';
import type { Passage } from './text.js';

/** A passage's sentences with their codes, and with the choices of an encoding that explains itself. */
export async function showPassage(view: View, passage: Passage, explained: Sentence[] = []): Promise<ShownSentence[]> {
  const ids = await idsIn(view, passage);
  return sentencesIn(passage).map(({ units, ...sentence }, inPassage) => ({
    ...sentence,
    units: units.map((unit, position) => {
      const reading = passage.sentences[inPassage]?.[2][position]?.[2] ?? -1;
      const again = explained[inPassage]?.units[position];
      return {
        ...showToken(unit, again),
        kind: unit.kind,
        id: ids[reading] ?? null,
        descr: passage.readings[reading]?.[13] ?? 0,
        parts: unit.parts?.map((part, index) => showToken(part, again?.parts?.[index])),
      };
    }),
  }));
}

function showToken({ start, end, text, reading, feature }: Token, again?: Token): ShownToken {
  const { lemma, wordClass, form, root, prefix, ending, known } = reading;
  // A later version of the encoder may choose otherwise, and its reasons are not those of what was recorded.
  const agrees = again?.text === text && again.reading.wordClass === wordClass && again.feature === feature;
  const choices = agrees ? again.choices : undefined;
  return { start, end, text, lemma, wordClass, form, root, prefix, ending, feature, known, choices };
}
