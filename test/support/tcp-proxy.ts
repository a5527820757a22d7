import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A relay on loopback in front of a PostgreSQL server, which can break connections at a chosen moment. */
export async function startProxy(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const sockets = new Set();
  let trap;
  let isDown = false;

  const server = createServer((client) => {
    if (isDown) return client.destroy();
    const upstream = connect(target);
    let sprung;
    for (const [socket, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(socket);
      socket
        .setNoDelay()
        .on('error', () => undefined)
        .on('close', () => {
          sockets.delete(socket);
          other.destroy();
        });
    }
    client.on('data', (request) => {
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

  const down = () => {
    isDown = true;
    for (const socket of sockets) socket.destroy();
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
      isDown = false;
    },
    async stop() {
      down();
      await once(server.close(), 'close');
    },
  };
}
