export type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;

export async function collect<T>(items: AnyIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Asks for the next item while the consumer works on this one, so that the database and Node.js run side by side. */
export async function* readAhead<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  const iterator = items[Symbol.asyncIterator]();
  try {
    let next = iterator.next();
    for (let current = await next; !current.done; current = await next) {
      next = iterator.next();
      next.catch(() => undefined); // Thrown when its turn comes.
      yield current.value;
    }
  } finally {
    await iterator.return?.();
  }
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
