import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { jest } from '@jest/globals';
import { Api } from './api.js';

/** Turns the first request away for a second, where a real server would for up to a minute, and echoes the next. */
async function afterRefusal(code, body) {
  let requests = 0;
  const answer = (request, response) => {
    if (requests++ === 0) {
      return response.writeHead(429, { 'retry-after': 1 }).end(JSON.stringify({ code, detail: code, problems: [] }));
    }
    if (request.headers.expect) response.writeContinue();
    request.pipe(response);
  };
  const server = http.createServer(answer).on('checkContinue', answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const api = new Api(() => Promise.resolve({ url }), new AbortController().signal);
  return api
    .send('POST', 'echo', { body })
    .then(text)
    .finally(() => server.close());
}

afterEach(() => jest.restoreAllMocks());

it.each([
  ['JSON', () => ['câine']],
  ['a stream', () => Readable.from(['["câ', 'ine"]'])],
])('waits out the limit on requests, says so, and sends %s whole', async (_, body) => {
  const said = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(await afterRefusal('too-many-requests', body())).toBe('["câine"]');
  expect(said).toHaveBeenCalledWith(expect.stringContaining('Trying again in 1 s'));
});

it('does not try a password again', async () => {
  await expect(afterRefusal('too-many-attempts', {})).rejects.toThrow('too-many-attempts');
});
