import { Mutex } from 'async-mutex';

/** Work under one name takes turns; work under different names does not wait. */
export class Queues {
  private readonly turns = new Map<string, Mutex>();

  async run<T>(name: string, work: () => Promise<T>): Promise<T> {
    const turn = this.turns.get(name) ?? new Mutex();
    this.turns.set(name, turn);
    try {
      return await turn.runExclusive(work);
    } finally {
      if (!turn.isLocked() && this.turns.get(name) === turn) this.turns.delete(name);
    }
  }
}
