/** Numbers from 0 up to 1, the same for the same seed: Marsaglia's xorshift. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The item that lies this far, from 0 up to 1, along a list. */
export function pick<T>(items: readonly T[], position: number): T {
  const item = items[Math.floor(position * items.length)];
  if (item === undefined) throw new Error('Nothing to pick from');
  return item;
}
