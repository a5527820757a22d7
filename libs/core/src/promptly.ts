/** Stops waiting for work that is late. The work itself goes on. */
export function promptly<T>(work: Promise<T>, patienceMs: number, lateness: () => Error): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => (timer = setTimeout(() => reject(lateness()), patienceMs)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
