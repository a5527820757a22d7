import {
  EventStoreDBClient,
  jsonEvent,
  MaxAppendSizeExceededError,
  WrongExpectedVersionError,
} from '@eventstore/db-client';
import { startEventStoreDouble } from './index.js';

// The client uses BatchAppend unless a call has credentials of its own.
describe.each([
  ['BatchAppend', { batchAppendSize: 200 }],
  ['Append', { credentials: { username: 'unused', password: 'unused' } }],
])("the double's %s", (_call, options) => {
  const event = (text) => jsonEvent({ type: 'Noted', data: { text } });
  const [dog, cat, hen] = ['câine', 'pisică', 'găină'].map(event);
  let double, client;

  const append = (expectedRevision, events) => client.appendToStream('words', events, { expectedRevision, ...options });
  const ids = () => double.events('words').map(({ id }) => id);

  beforeEach(async () => {
    double = await startEventStoreDouble();
    client = EventStoreDBClient.connectionString(double.url);
  });
  afterEach(async () => {
    await client.dispose();
    await double.stop();
  });

  it('accepts the same ids at the same expectation, or a leading part of them, without writing', async () => {
    await append('no_stream', [dog, cat]);
    await append(1n, [hen]);
    expect(await append('no_stream', [dog, cat])).toMatchObject({ nextExpectedRevision: 1n });
    await append('no_stream', [dog]);
    await append('any', [cat, hen]);
    expect(ids()).toEqual([dog.id, cat.id, hen.id]);
  });

  it('stores an id twice when it is sent at the new revision', async () => {
    await append('no_stream', [dog]);
    await append(0n, [dog]);
    expect(ids()).toEqual([dog.id, dog.id]);
  });

  it('refuses a wrong expectation', async () => {
    await expect(append('stream_exists', [dog])).rejects.toThrow(WrongExpectedVersionError);
    await append('no_stream', [dog]);
    for (const [expected, events] of [
      ['no_stream', [cat]],
      ['no_stream', [dog, cat]],
      ['any', [dog, cat]],
      [1n, [cat]],
    ]) {
      await expect(append(expected, events)).rejects.toThrow(WrongExpectedVersionError);
    }
    expect(ids()).toEqual([dog.id]);
  });

  it('adds up the messages of one append against 1 MiB', async () => {
    const halves = ['a', 'b'].map((letter) => event(letter.repeat(2 ** 19)));
    await expect(append('no_stream', halves)).rejects.toThrow(MaxAppendSizeExceededError);
    expect(ids()).toEqual([]);
  });
});
