/** At most so many, evenly spread, and the same every time. */
export function sampleOf<Item>(items: Item[], most: number): Item[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, at) => at % step === 0);
}
