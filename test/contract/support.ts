import { collect } from '#core';
import { until } from '../support/until.js';

export const event = (text) => ({
  type: 'DenotationAsserted',
  version: 1,
  json: JSON.stringify({ variety: 'ron-000', text }),
});

export const numbered = (count, word = 'cuvânt') => Array.from({ length: count }, (_, n) => event(`${word} ${n}`));

export const stored = (events, from = 0) => events.map((each, index) => ({ ...each, position: from + index }));

export const readAll = async (log, stream, range) => (await collect(log.read(stream, range))).flat();

/** Follows a stream in the background. `stop` gives all that was seen. */
export function follower(log, stream, from = 0) {
  const controller = new AbortController();
  const seen = [];
  const done = (async () => {
    for await (const batch of log.follow(stream, from, controller.signal)) seen.push(...batch);
    return seen;
  })();
  return {
    done,
    reaches: (count) => until(() => seen.length >= count),
    stop() {
      controller.abort();
      return done;
    },
  };
}
