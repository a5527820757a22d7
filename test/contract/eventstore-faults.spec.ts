import { setTimeout as sleep } from 'node:timers/promises';
import { LogUnavailable, openEventLog, StreamMoved } from '#event-log';
import { startEventStoreDouble } from '../support/eventstore-double/index.js';
import { until } from '../support/until.js';
import { event, follower, numbered, readAll, stored } from './support.js';

let double;
const logs = [];

async function open({ url = double.url, streamPrefix, ...timings } = {}) {
  logs.push(await openEventLog({ eventStoreUrl: url, streamPrefix, timings: { pause: 10, ...timings } }));
  return logs.at(-1);
}

afterEach(async () => {
  await Promise.all(logs.splice(0).map((log) => log.close()));
  await double.stop();
});

describe('one node', () => {
  beforeEach(async () => {
    double = await startEventStoreDouble();
  });

  it('stores JSON events with their version as metadata, and keeps stores apart by prefix', async () => {
    await (await open({ streamPrefix: 'ron-' })).append('ledger', 0, [event('câine')]);
    await (await open()).append('ledger', 0, [event('kelb')]);
    expect(double.streams()).toEqual(['ron-ledger', 'ledger']);
    expect(double.events('ron-ledger')).toMatchObject([
      { contentType: 'application/json', json: event('câine').json, metadata: '{"version":1}' },
    ]);
  });

  it.each([
    ['a lost reply', () => double.loseNextReply()],
    ['a reply that never comes', () => double.loseNextReply({ silently: true })],
    ['a timeout on the server', () => double.failNextCall('ABORTED')],
    ['an unknown error', () => double.failNextCall('INTERNAL')],
  ])('writes once after %s', async (_fault, inject) => {
    const log = await open({ deadline: 300 });
    for (const length of [0, 2]) {
      inject();
      await log.append('ledger', length, numbered(2));
    }
    expect(await readAll(log, 'ledger')).toEqual(stored([...numbered(2), ...numbered(2)]));
  });

  it('knows its own append when a rival has written after it', async () => {
    const [log, rival] = [await open({ deadline: 500 }), await open()];
    double.loseNextReply({ silently: true });
    const appending = log.append('ledger', 0, [event('câine')]);
    await until(() => double.events('ledger').length === 1);
    await rival.append('ledger', 1, [event('kelb')]);
    await appending;
    expect(await readAll(log, 'ledger')).toEqual(stored([event('câine'), event('kelb')]));
  });

  it('still reports a conflict when the reply that told of it was lost', async () => {
    const log = await open();
    await log.append('ledger', 0, numbered(1));
    double.loseNextReply();
    await expect(log.append('ledger', 0, numbered(1))).rejects.toThrow(StreamMoved);
  });

  it('reports a conflict even when the connection string asks the client not to', async () => {
    const log = await open({ url: `${double.url}&throwOnAppendFailure=false` });
    await expect(log.append('ledger', 1, numbered(1))).rejects.toThrow(StreamMoved);
  });

  it('carries many appends at once through lost replies', async () => {
    const log = await open();
    const streams = Array.from({ length: 40 }, (_, index) => `changeset-${index}`);
    for (let lost = 0; lost < 15; lost++) double.loseNextReply();
    await Promise.all(streams.map((stream) => log.append(stream, 0, numbered(30))));
    expect(streams.map((stream) => double.events(stream).length)).toEqual(streams.map(() => 30));
  });

  it('gives up on a server that is silent from the first, leaves no call open, and recovers', async () => {
    const log = await open({ deadline: 200, patience: 0 });
    double.silence();
    await expect(log.append('ledger', 0, numbered(1))).rejects.toThrow(LogUnavailable);
    await expect(readAll(log, 'ledger')).rejects.toThrow('no answer within 200 ms');
    await until(() => double.openCalls() === 0);
    double.silence(false);
    await until(() => readAll(log, 'ledger').catch(() => false));
  });

  it('appends and follows across a restart', async () => {
    const [log, impatient] = [await open({ patience: 30_000 }), await open({ patience: 50 })];
    const events = numbered(3);
    const following = follower(impatient, 'ledger');
    await log.append('ledger', 0, events.slice(0, 1));
    await following.reaches(1);
    double.down();
    const appending = log.append('ledger', 1, events.slice(1));
    await expect(readAll(impatient, 'ledger')).rejects.toThrow(LogUnavailable);
    await double.up();
    await appending;
    await following.reaches(3);
    expect(await following.stop()).toEqual(stored(events));
  });

  it.each([false, true])('subscribes again with no gap or repeat (dropped cleanly: %s)', async (cleanly) => {
    const log = await open();
    const events = numbered(1500);
    await log.append('ledger', 0, events);
    const seen = [];
    let drops = 0;
    for await (const batch of log.follow('ledger', 0, new AbortController().signal)) {
      seen.push(...batch);
      if (seen.length >= 1501) break;
      if (drops++ < 5 || seen.length === 1500) double.dropSubscriptions({ cleanly });
      if (seen.length === 1500) await log.append('ledger', 1500, [event('ultimul')]);
    }
    expect(seen).toEqual(stored([...events, event('ultimul')]));
  });

  it('subscribes again when a subscription is never confirmed', async () => {
    const log = await open({ deadline: 300 });
    await log.append('ledger', 0, numbered(1));
    await until(() => double.openCalls() === 0);
    double.silence();
    const following = follower(log, 'ledger');
    await until(() => double.openCalls() === 1);
    double.silence(false);
    await following.reaches(1);
    expect(await following.stop()).toEqual(stored(numbered(1)));
  });

  it('completes a read that stalls halfway', async () => {
    const log = await open({ deadline: 300 });
    await log.append('ledger', 0, numbered(10));
    double.stallNextRead(4);
    expect(await readAll(log, 'ledger')).toEqual(stored(numbered(10)));
    await until(() => double.openCalls() === 0);
  });

  describe('with a long stream', () => {
    const LENGTH = 800;
    let log;

    beforeEach(async () => {
      const writer = await open();
      const events = numbered(80, 'a'.repeat(10_000));
      for (let length = 0; length < LENGTH; length += 80) await writer.append('ledger', length, events);
      log = await open({ deadline: 400, patience: 0 });
    });

    it.each(['read', 'follow'])('holds the server back for a slow consumer of %s, past any deadline', async (call) => {
      const batches = call === 'read' ? log.read('ledger') : log.follow('ledger', 0, new AbortController().signal);
      const positions = [];
      for await (const batch of batches) {
        if (positions.length === 0) {
          await sleep(600);
          expect(double.eventsSent()).toBeLessThan(LENGTH / 2);
        }
        if (positions.push(...batch.map(({ position }) => position)) === LENGTH) break;
      }
      expect(positions).toEqual([...Array(LENGTH).keys()]);
    });

    it.each(['read', 'follow'])('cancels the call when the consumer of %s leaves early', async (call) => {
      const batches = call === 'read' ? log.read('ledger') : log.follow('ledger', 0, new AbortController().signal);
      const iterator = batches[Symbol.asyncIterator]();
      await iterator.next();
      await iterator.return();
      await until(() => double.openCalls() === 0 && double.openSubscriptions() === 0);
      expect(double.eventsSent()).toBeLessThan(LENGTH);
    });
  });

  it('gives back malformed data as text', async () => {
    const log = await open();
    await log.append('ledger', 0, numbered(4));
    const damage = ['{"text":', '', 'null', '['.repeat(100_000) + ']'.repeat(100_000)];
    damage.forEach((text, position) => double.tamper('ledger', position, () => text));
    const texts = (await readAll(log, 'ledger')).map(({ json }) => json);
    expect(texts).toEqual([...damage.slice(0, 3), expect.any(String)]);
  });

  it('does not retry on a stream that was deleted', async () => {
    double.failNextCall('FAILED_PRECONDITION', { exception: 'stream-deleted', 'stream-name': 'ledger' });
    await expect(readAll(await open(), 'ledger')).rejects.toThrow('the stream ledger has been deleted');
  });
});

it("names the server's setting when its limit is lower than ours", async () => {
  double = await startEventStoreDouble({ maxAppendSize: 1000 });
  await expect((await open()).append('ledger', 0, numbered(50))).rejects.toThrow(/only 1000 bytes.*MaxAppendSize/);
});

describe('a cluster', () => {
  beforeEach(async () => {
    double = await startEventStoreDouble({ nodes: 3 });
  });

  it.each([
    ['every node', () => double.url],
    ['discovery through a follower', () => `esdb+discover://${double.hosts[1]}?tls=false`],
    ['one follower', () => `esdb://${double.hosts[1]}?tls=false`],
  ])('is reached by %s, and its leader is followed as it changes', async (_way, url) => {
    const log = await open({ url: url() });
    const events = numbered(3);
    const following = follower(log, 'ledger');
    await log.append('ledger', 0, events.slice(0, 1));
    double.elect(2);
    expect(await readAll(log, 'ledger')).toHaveLength(1);
    await log.append('ledger', 1, events.slice(1, 2));
    double.down(2);
    double.elect(0);
    await log.append('ledger', 2, events.slice(2));
    await following.reaches(3);
    expect(await following.stop()).toEqual(stored(events));
  });

  it('gives up when no node answers', async () => {
    const log = await open({ patience: 300 });
    await log.append('ledger', 0, numbered(1));
    double.down();
    const calls = [log.append('ledger', 1, numbered(1)), readAll(log, 'ledger')];
    await Promise.all(calls.map((call) => expect(call).rejects.toThrow(LogUnavailable)));
  });
});

describe('over TLS', () => {
  beforeEach(async () => {
    double = await startEventStoreDouble({ nodes: 2, tls: true, login: { user: 'editor', password: 'p@ss:sesame' } });
  });

  it('signs in, also with the leader that a follower names', async () => {
    const log = await open();
    await log.append('ledger', 0, numbered(1));
    double.elect(1);
    expect(await readAll(log, 'ledger')).toEqual(stored(numbered(1)));
  });

  it('reports a wrong password without showing it', async () => {
    const log = await open({ url: double.url.replace('sesame', 'barley') });
    for (const call of [() => log.append('ledger', 0, numbered(1)), () => follower(log, 'ledger').done]) {
      const error = await call().catch((thrown) => thrown);
      expect(error.message).toContain('denies access');
      expect(error.stack).not.toContain('barley');
    }
  });

  it('does not trust an unknown certificate', async () => {
    const log = await open({ url: `esdb://${double.hosts[0]}`, patience: 0 });
    await expect(log.append('ledger', 0, numbered(1))).rejects.toThrow(/self.signed certificate/);
  });
});
