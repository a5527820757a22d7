import { Semaphore } from 'async-mutex';

const PLACES = 1000;

/** Who may decide about a subject now, within one process: first come, first served. Other subjects do not wait. */
export class Turns {
  private readonly subjects = new Map<string, Semaphore>();

  alone<T>(subject: string, work: () => Promise<T>): Promise<T> {
    return this.take(subject, PLACES, work);
  }

  together<T>(subject: string, work: () => Promise<T>): Promise<T> {
    return this.take(subject, 1, work);
  }

  private async take<T>(subject: string, places: number, work: () => Promise<T>): Promise<T> {
    const room = this.subjects.get(subject) ?? new Semaphore(PLACES);
    this.subjects.set(subject, room);
    try {
      return await room.runExclusive(work, places);
    } finally {
      if (room.getValue() === PLACES && this.subjects.get(subject) === room) this.subjects.delete(subject);
    }
  }
}
