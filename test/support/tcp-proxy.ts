import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A relay on loopback in front of a server, PostgreSQL or HTTP, which can break connections at a chosen moment. */
export async function startProxy(serverUrl) {
  const url = new URL(serverUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const greetings = new Map();
  let trap;
  let barred;

  const isBarred = (client) => barred !== undefined && greetings.get(client)?.includes(barred);
  const server = createServer((client) => {
    if (barred === '') return client.destroy();
    greetings.set(client, '');
    const upstream = connect(target);
    let sprung;
    for (const [socket, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      socket
        .setNoDelay()
        .on('error', () => undefined)
        .on('close', () => {
          greetings.delete(socket);
          other.destroy();
        });
    }
    client.on('data', (request) => {
      if (greetings.get(client) === '') greetings.set(client, request.toString());
      if (isBarred(client)) return client.destroy();
      if (trap && request.includes(trap.text)) [sprung, trap] = [trap, undefined];
      if (sprung?.lose === 'request') sprung.meanwhile().then(() => client.destroy());
      else upstream.write(request);
    });
    upstream.on('data', (reply) => {
      if (!sprung) client.write(reply);
      else if (!sprung.silently) client.destroy();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${server.address().port}`;

  /** Breaks and refuses all connections, or only those whose first request holds the text. */
  const down = (text = '') => {
    barred = text;
    for (const client of greetings.keys()) if (isBarred(client)) client.destroy();
  };
  return {
    url: url.href,
    /** The next request that holds the text is carried out, but its reply never arrives. */
    loseReplyTo(text, { silently = false } = {}) {
      trap = { text, lose: 'reply', silently };
    },
    /** The next request that holds the text never arrives, and its connection breaks once `meanwhile` is done. */
    loseRequest(text, meanwhile = async () => undefined) {
      trap = { text, lose: 'request', meanwhile };
    },
    hasStruck: () => trap === undefined,
    down,
    up() {
      barred = undefined;
    },
    async stop() {
      down();
      await once(server.close(), 'close');
    },
  };
}
