const MOST_KNOWN = 200;

type RestsOn = (scope: string) => boolean;

/** The revision that decisions are made against. It never changes, so they share what any of them has read of it. */
export class Ground {
  private readonly reading = new Map<string, Promise<unknown>>();

  constructor(
    readonly revision: number,
    private readonly known = new Map<string, { value: unknown; restsOn: RestsOn }>(),
  ) {}

  /** `key` is the scope of what is read, unless `restsOn` tells which scopes are. */
  async once<T>(key: string, read: () => Promise<T>, restsOn: RestsOn = (scope) => scope === key): Promise<T> {
    const known = this.known.get(key);
    if (known) return known.value as T;
    const reading = this.reading.get(key) ?? read().finally(() => this.reading.delete(key));
    this.reading.set(key, reading);
    const value = (await reading) as T;
    this.known.set(key, { value, restsOn });
    return value;
  }

  /** The ground of a later revision, which still knows what the commits in between did not touch. */
  advancedTo(revision: number, touched: string[]): Ground {
    const kept = [...this.known].filter(([, { restsOn }]) => !touched.some(restsOn));
    return new Ground(revision, new Map(kept.slice(-MOST_KNOWN)));
  }
}
