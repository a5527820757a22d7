import { connectionString } from './credentials.js';

it.each([
  ['postgres://store:secret@127.0.0.1:6543/words', '127.0.0.1:6543/words'],
  [
    'postgres://localhost:5432/words?user=store&password=secret&sslmode=disable',
    'localhost:5432/words?sslmode=disable',
  ],
  ['postgres://store:secret@[::1]:5432/words', '[::1]:5432/words'],
  ['postgres://store:secret@/words?host=/run/postgresql&port=5432', '%2Frun%2Fpostgresql:5432/words'],
  ['postgres://store:secret@localhost:5432', 'localhost:5432/store'],
])('keeps the place and none of the credentials of %s', (url, place) => {
  expect(connectionString(url, 'reader', 'abc')).toBe(`postgresql://reader:abc@${place}`);
});
