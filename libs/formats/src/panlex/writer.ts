import type { MeaningContent } from '#core';
import type { Writer } from '../writer.js';

/** Varilingual full text of 2012, which has a keyword for every kind of assertion. The later tags lack `misc`. */
export const panlexWriter: Writer = {
  format: 'panlex',
  mediaType: 'text/plain; charset=utf-8',
  extension: 'txt',
  losses: () => [],
  async *write(meanings) {
    yield ':\n0\n';
    for await (const meaning of meanings) yield `\n${linesOf(meaning).join('\n')}\n`;
  },
};

/** Nothing needs an escape: a stored text is never empty, has no line break, and is read back by its position. */
function linesOf({ identifier, denotations, definitions = [], domains = [] }: MeaningContent): string[] {
  return [
    ...(identifier === undefined ? [] : ['mi', identifier]),
    ...domains.flatMap(({ variety, text }) => ['dm', variety, text]),
    ...definitions.flatMap(({ variety, text }) => ['df', variety, text]),
    ...denotations.flatMap(({ variety, text, wordClasses = [], metadata = [] }) => [
      ...['ex', variety, text],
      ...wordClasses.flatMap((wordClass) => ['wc', wordClass]),
      ...metadata.flatMap(({ variable, value }) => ['md', variable, value]),
    ]),
  ];
}
