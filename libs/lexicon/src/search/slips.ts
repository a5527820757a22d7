const LONGEST_WORD = 60;

/** How many slips are forgiven in a degraded text. One in two letters leaves nothing to go by, except in Han. */
export function slipsAllowed(word: string): number {
  const { length } = Array.from(word);
  if (length > LONGEST_WORD) return 0;
  if (length >= 6) return 2;
  return length >= 3 || /^\p{sc=Han}{2}$/u.test(word) ? 1 : 0;
}

/**
 * What an index can find of the word that was meant. After one slip, it has this beginning or this ending, or else
 * the slip swapped the two letters where they meet.
 */
export function anchorsOf(word: string): { beginning: string; ending: string; swapped: string } {
  const letters = Array.from(word);
  const size = letters.length >= 10 ? 3 : 2;
  const head = Math.min(size, Math.floor(letters.length / 2));
  const tail = Math.min(size, letters.length - head);
  return {
    beginning: letters.slice(0, head).join(''),
    ending: letters.slice(-tail).join(''),
    swapped: [...letters.slice(0, head - 1), letters[head], letters[head - 1], ...letters.slice(head + 1)].join(''),
  };
}

/** Letters added, dropped, changed or swapped. Libraries count a swap twice, and a letter past U+FFFF as two. */
export function slipsBetween(typed: string, meant: string): number {
  const [a, b] = [Array.from(typed), Array.from(meant)];
  const width = b.length + 1;
  const costs = new Uint16Array((a.length + 1) * width);
  const cost = (i: number, j: number) => (i === 0 || j === 0 ? i + j : (costs[i * width + j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i * width + j] = Math.min(
        cost(i - 1, j) + 1,
        cost(i, j - 1) + 1,
        cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? cost(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return cost(a.length, b.length);
}
