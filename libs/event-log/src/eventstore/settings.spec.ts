import { openEventLog } from '../open.js';
import { parseConnectionString } from './settings.js';

it("keeps the credentials and options when it turns to one of a cluster's nodes", () => {
  const connectionString = parseConnectionString('kurrentdb+discover://editor:s%40me@127.0.0.1:2113/?tls=true');
  expect(connectionString()).toMatch(/^esdb\+discover:\/\/editor:s%40me@127\.0\.0\.1:2113\?.*&tls=true&/);
  expect(connectionString('127.0.0.2:2112')).toMatch(/^esdb:\/\/editor:s%40me@127\.0\.0\.2:2112\?.*&tls=true&/);
});

it.each([
  ['http://editor:sesame@127.0.0.1', 'expected esdb://'],
  ['esdb://editor:sesame', 'expected esdb://'],
  ['esdb://editor:open@sesame@127.0.0.1', 'write @ as %40'],
  ['esdb://editor:open:sesame@127.0.0.1', ': as %3A'],
  ['esdb://editor:sesame%@127.0.0.1', 'malformed'],
  ['esdb://editor:sesame@127.0.0.1?ssl=true', '"ssl" is not an option'],
  ['esdb://editor:sesame@127.0.0.1?tls=maybe', 'true or false'],
  ['esdb://editor:sesame@127.0.0.1?tlsVerifyCert=false', 'tlsCAFile'],
  ['esdb://editor:sesame@127.0.0.1?tlsCAFile=missing.pem', 'certificate file'],
])('refuses %s without showing the password', async (eventStoreUrl, cause) => {
  const error = await openEventLog({ eventStoreUrl }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'eventstore-url-invalid', message: expect.stringContaining(cause) });
  expect(error.message).not.toContain('sesame');
});

it.each(['$ce-', 'two words', 'a'.repeat(65)])('refuses the prefix %s', async (streamPrefix) => {
  await expect(openEventLog({ eventStoreUrl: 'esdb://127.0.0.1', streamPrefix })).rejects.toMatchObject({
    code: 'eventstore-prefix-invalid',
  });
});
