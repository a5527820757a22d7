import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a state that nothing announces. The limit only turns a hang into a failure. */
export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries === 3000) throw new Error(`Never came true: ${condition}`);
    await sleep(10);
  }
}
