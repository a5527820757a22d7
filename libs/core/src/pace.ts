const STRETCH_MS = 20;

/** Runs a long computation in short stretches, so that the server still answers, and a job can be cancelled. */
export async function paced<Result>(steps: Generator<undefined, Result>, signal?: AbortSignal): Promise<Result> {
  for (let since = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < STRETCH_MS) continue;
    await new Promise((resume) => setImmediate(resume));
    signal?.throwIfAborted();
    since = performance.now();
  }
}
