import { cutText, PASSAGE_LENGTH } from './passages.js';

describe('cutting a text into passages', () => {
  it.each([
    ['paragraphs', 'One line\r\nand its end\r\n\r\n', /end\r\n\r\n$/],
    ['sentences', 'Mr. Pohl met Dr. Lee in the harbour. ', /harbour\. $/],
    ['words', 'abc ', / $/],
    ['whole characters', '\u{1F600}\u{1F600}a', /(\u{1F600}|a)$/u],
  ])('keeps %s together, and loses nothing', (_, piece, ending) => {
    const text = `ab${piece.repeat(9000)}`;
    const stretches = cutText(text);
    expect(stretches.join('')).toBe(text);
    for (const stretch of stretches) {
      expect(stretch.length).toBeLessThanOrEqual(PASSAGE_LENGTH);
      expect(stretch).toMatch(ending);
    }
  });
});
