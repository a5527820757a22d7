/** Past this many entries, what was worked out for them is forgotten. */
const REMEMBERED = 40_000;

/** A plain map, since keeping an order of use would cost more for each word than the rules do. */
export function remember<T>(memory: Map<string, T>, key: string, value: T): T {
  if (memory.size >= REMEMBERED) memory.clear();
  memory.set(key, value);
  return value;
}
