import { setImmediate as nextTurn } from 'node:timers/promises';
import { batched, coalesced } from './batching.js';

function gated() {
  const runs = [];
  const work = (inputs) => new Promise((resolve, reject) => runs.push({ inputs, resolve, reject }));
  return { runs, work };
}

it('gives the calls that arrive during a run to the next one, each with its own output', async () => {
  const { runs, work } = gated();
  const call = batched(work);
  const first = call('a');
  await nextTurn();
  const later = [call('b'), call('c')];
  await nextTurn();
  expect(runs.map(({ inputs }) => inputs)).toEqual([['a']]);

  runs[0].resolve(['A']);
  expect(await first).toBe('A');
  while (runs.length < 2) await nextTurn();
  runs[1].resolve(runs[1].inputs.map((input) => input.toUpperCase()));
  expect(await Promise.all(later)).toEqual(['B', 'C']);
});

it('fails only the calls of the run that failed', async () => {
  const call = batched(async (inputs) => (inputs.includes('bad') ? Promise.reject(new Error('no')) : inputs), {
    size: 2,
  });
  const results = await Promise.allSettled(['a', 'bad', 'c'].map(call));
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
});

it('does not wait for ever behind a run that hangs', async () => {
  const call = batched(async (inputs) => (inputs.includes('hang') ? new Promise(() => {}) : inputs), { patience: 1 });
  void call('hang');
  await nextTurn();
  expect(await call('b')).toBe('b');
});

it('lingers for more calls only once runs have been shared', async () => {
  const sizes = [];
  const call = batched(async (inputs) => (sizes.push(inputs.length), inputs), { linger: 50 });
  const apart = async () => {
    const first = call('a');
    await nextTurn();
    await Promise.all([first, call('b')]);
  };
  await apart();
  await Promise.all([call('a'), call('b')]);
  await apart();
  expect(sizes).toEqual([1, 1, 2, 2]);
});

it('never answers with what was read before the question', async () => {
  let [value, reads] = [1, 0];
  const read = coalesced(async () => {
    reads++;
    const seen = value;
    await nextTurn();
    return seen;
  });
  const early = read();
  await nextTurn();
  value = 2;
  expect(await Promise.all([early, read(), read()])).toEqual([1, 2, 2]);
  expect(reads).toBe(2);
});
