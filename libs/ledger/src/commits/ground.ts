/** The revision that decisions are made against. It never changes, so they share what any of them has read of it. */
export class Ground {
  private readonly known = new Map<string, Promise<unknown>>();

  constructor(readonly revision: number) {}

  once<T>(key: string, read: () => Promise<T>): Promise<T> {
    let answer = this.known.get(key) as Promise<T> | undefined;
    if (answer) return answer;
    this.known.set(key, (answer = read()));
    answer.catch(() => this.known.delete(key));
    return answer;
  }
}
