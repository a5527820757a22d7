import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import Fastify from 'fastify';
import pino from 'pino';
import { REQUEST_LIMITS } from './limits.js';
import { ProblemFilter } from './problem-details.js';
import { limitBodyTime, limitHeaders } from './slow-clients.js';

const limits = { ...REQUEST_LIMITS, headerSeconds: 0.5, bodySeconds: 0.2 };
const fastify = Fastify(limitHeaders(limits));

beforeAll(async () => {
  const problems = new ProblemFilter(pino({ level: 'silent' }), 30);
  limitBodyTime(fastify, (error, reply) => problems.answer(error, reply), limits);
  fastify.post('/json', (request) => request.body);
  fastify.post('/file', { config: { file: true } }, (request) => request.body);
  await fastify.listen({ host: '127.0.0.1', port: 0 });
});
afterAll(() => fastify.close());

function send(start) {
  const socket = connect(fastify.addresses()[0].port, '127.0.0.1');
  socket.write(start);
  return socket;
}

const halfOfBody = (path) =>
  `POST ${path} HTTP/1.1\r\nhost: a\r\nconnection: close\r\ncontent-type: application/json\r\ncontent-length: 2\r\n\r\n[`;

it('hangs up on headers that never end, and says why', async () => {
  expect(await text(send('POST /json HTTP/1.1\r\nhost: a'))).toMatch(/^HTTP\/1.1 408 .*Headers must arrive in 0.5 s/s);
});

it('hangs up on a body that never ends, but waits for a file', async () => {
  const file = send(halfOfBody('/file'));
  expect(await text(send(halfOfBody('/json')))).toMatch(/^HTTP\/1.1 408 .*"request-timeout".*0.2 seconds/s);
  file.write(']');
  expect(await text(file)).toMatch(/^HTTP\/1.1 200 .*\[\]$/s);
});

it('answers what is not HTTP with a problem', async () => {
  expect(await text(send('câine\r\n\r\n'))).toMatch(/^HTTP\/1.1 400 .*problem\+json.*not valid HTTP/s);
});
