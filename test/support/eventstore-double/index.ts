import { makeCertificate } from './certificate.js';
import { Faults } from './faults.js';
import { HOST, Node } from './node.js';
import { failure, grpc } from './protocol.js';
import { Store } from './store.js';

/**
 * Stands in for an EventStoreDB cluster, in memory and on loopback. It shows how we use the client, not how a real
 * server behaves. `login` is `{ user, password }`, which the client sends only over TLS. The first node leads.
 */
export async function startEventStoreDouble({
  nodes = 1,
  tls = false,
  login = undefined,
  maxAppendSize = 2 ** 20,
} = {}) {
  const store = new Store(maxAppendSize);
  const faults = new Faults();
  const certificate = tls ? makeCertificate(HOST) : undefined;
  const cluster = { store, faults, certificate, login, calls: new Set(), subscriptions: new Set(), eventsSent: 0 };
  cluster.nodes = Array.from({ length: nodes }, () => new Node(cluster));
  cluster.leader = cluster.nodes[0];

  const chosen = (index) => (index === undefined ? cluster.nodes : [cluster.nodes[index]]);
  const up = (index) => Promise.all(chosen(index).map((node) => node.up()));
  const down = (index) => chosen(index).forEach((node) => node.down());
  await up();

  const hosts = cluster.nodes.map(({ port }) => `${HOST}:${port}`);
  const credentials = login ? `${encodeURIComponent(login.user)}:${encodeURIComponent(login.password)}@` : '';
  const query = certificate ? `tlsCAFile=${encodeURIComponent(certificate.path)}` : 'tls=false';

  return {
    url: `esdb://${credentials}${hosts.join(',')}?${query}`,
    hosts,
    async stop() {
      down();
      certificate?.remove();
    },

    streams: () => [...store.streams.keys()],
    events: (stream) =>
      store.events(stream).map(({ id, type, contentType, data, metadata }) => ({
        id,
        type,
        contentType,
        json: Buffer.from(data).toString(),
        metadata: Buffer.from(metadata).toString(),
      })),
    openCalls: () => cluster.calls.size,
    openSubscriptions: () => cluster.subscriptions.size,
    eventsSent: () => cluster.eventsSent,

    /** Kills one node, or all. What was written is still there when they come up. */
    down,
    up,
    elect(index) {
      cluster.leader = cluster.nodes[index];
    },
    /** While this is on, new calls are accepted and never answered. */
    silence(on = true) {
      faults.silent = on;
    },
    /** The next append to a stream whose name holds `stream` is carried out, but the call breaks, or never ends. */
    loseNextReply({ silently = false, stream = '' } = {}) {
      faults.lostReplies.push({ silently, stream });
    },
    hasLostReplies: () => faults.lostReplies.length === 0,
    /** The next call on a stream is not carried out. `status` is a gRPC name, such as `INTERNAL`. */
    failNextCall(status, trailers = {}) {
      faults.failures.push(failure(grpc.status[status], 'Injected fault', trailers));
    },
    stallNextRead(afterEvents) {
      faults.stalls.push(afterEvents);
    },
    dropSubscriptions({ cleanly = false } = {}) {
      for (const call of cluster.subscriptions) {
        if (cleanly) call.end();
        else call.emit('error', failure(grpc.status.UNAVAILABLE, 'Subscription dropped'));
      }
      cluster.subscriptions.clear();
    },
    /** Rewrites the text of a stored event. `stream` is the full name, with any prefix. */
    tamper(stream, position, change) {
      const event = store.events(stream)[position];
      if (!event) throw new Error(`Stream ${stream} has no event at ${position}`);
      event.data = new Uint8Array(Buffer.from(change(Buffer.from(event.data).toString())));
    },
  };
}
