const CROWDED_MS = 100;

export interface Batching {
  /** The most inputs for one run. */
  size?: number;
  /** After this many milliseconds the next run no longer waits, so that one dead connection cannot hold up everyone. */
  patience?: number;
  /** While runs are being shared, each first waits until no call has come for this many milliseconds. */
  linger?: number;
}

interface Call<Input, Output> {
  input: Input;
  resolve: (output: Output) => void;
  reject: (error: unknown) => void;
}

/**
 * Lets the calls that arrive while one run is under way share the next. A run always starts after its calls were made,
 * so no answer is older than its question. `work` gives an output for each input, in order.
 */
export function batched<Input, Output>(
  work: (inputs: Input[]) => Promise<Output[]>,
  { size = Infinity, patience, linger }: Batching = {},
): (input: Input) => Promise<Output> {
  const waiting: Call<Input, Output>[] = [];
  let busy = false;
  let lastShared = -Infinity;

  async function answer(calls: Call<Input, Output>[]): Promise<void> {
    try {
      const outputs = await work(calls.map(({ input }) => input));
      calls.forEach(({ resolve }, index) => resolve(outputs[index] as Output));
    } catch (error) {
      for (const { reject } of calls) reject(error);
    }
  }

  function gather(seen = 0): void {
    const crowded = linger !== undefined && performance.now() - lastShared < CROWDED_MS;
    if (crowded && waiting.length > seen && waiting.length < size) setTimeout(gather, linger, waiting.length);
    else setImmediate(run);
  }

  function run(): void {
    if (waiting.length > 1) lastShared = performance.now();
    let passed = false;
    const passOn = () => {
      if (passed) return;
      passed = true;
      clearTimeout(timer);
      busy = waiting.length > 0;
      if (busy) gather();
    };
    const timer = patience === undefined ? undefined : setTimeout(passOn, patience);
    void answer(waiting.splice(0, size)).then(passOn);
  }

  return (input) =>
    new Promise((resolve, reject) => {
      waiting.push({ input, resolve, reject });
      if (!busy) gather();
      busy = true;
    });
}

/** For batches of short reads, which may overlap. */
export const BRIEF: Batching = { patience: 250 };

/** The same for a question without arguments, which all its callers then share. */
export function coalesced<T>(work: () => Promise<T>): () => Promise<T> {
  const ask = batched<undefined, T>(async ({ length }) => Array<T>(length).fill(await work()), BRIEF);
  return () => ask(undefined);
}
