import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { append, batchAppend } from './appending.js';
import {
  ClusterInfo,
  EndPoint,
  failure,
  GossipService,
  grpc,
  MemberInfo,
  ServerFeaturesService,
  StreamsService,
  SupportedMethod,
  SupportedMethods,
  UUID,
} from './protocol.js';
import { read } from './reading.js';

export const HOST = '127.0.0.1';

/** One gRPC server of the cluster. It keeps its port when it goes down and comes up again. */
export class Node {
  id = randomUUID();
  port = 0;
  server;

  constructor(cluster) {
    this.cluster = cluster;
  }

  async up() {
    if (this.server) return;
    const server = new grpc.Server();
    server.addService(ServerFeaturesService, { getSupportedMethods: this.answer(features) });
    server.addService(GossipService, { read: this.answer(gossip) });
    server.addService(StreamsService, {
      append: this.guard(append),
      batchAppend: this.guard(batchAppend),
      read: this.guard(read),
    });
    const { certificate } = this.cluster;
    const credentials = certificate
      ? grpc.ServerCredentials.createSsl(null, [{ private_key: certificate.key, cert_chain: certificate.pem }])
      : grpc.ServerCredentials.createInsecure();
    this.port = await promisify(server.bindAsync).call(server, `${HOST}:${this.port}`, credentials);
    this.server = server;
  }

  down() {
    this.server?.forceShutdown();
    this.server = undefined;
  }

  answer(message) {
    return (_call, reply) => this.cluster.faults.silent || reply(null, message(this.cluster));
  }

  guard(handler) {
    return (call, reply) => {
      const { faults, calls } = this.cluster;
      calls.add(call);
      call.on('cancelled', () => calls.delete(call)); // grpc-js says this of every call that ends.
      if (faults.silent) return;
      const refusal = faults.failures.shift() ?? this.refusal(call.metadata.getMap());
      if (!refusal) handler(this.cluster, call, reply);
      else if (reply) reply(refusal);
      else call.emit('error', refusal);
    };
  }

  refusal(headers) {
    const { login, leader } = this.cluster;
    if (
      login &&
      headers.authorization !== `Basic ${Buffer.from(`${login.user}:${login.password}`).toString('base64')}`
    ) {
      return failure(grpc.status.UNAUTHENTICATED, 'Unauthenticated');
    }
    if (this === leader) return undefined;
    // A real follower would serve this call, perhaps from stale data. Here that mistake is made to show.
    if (headers['requires-leader'] !== 'true') return failure(grpc.status.DATA_LOSS, 'A follower may lag');
    return failure(grpc.status.NOT_FOUND, 'Leader info available', {
      exception: 'not-leader',
      'leader-endpoint-host': HOST,
      'leader-endpoint-port': leader.port,
    });
  }
}

function features() {
  const methods = ['read', 'append', 'batchappend'].map((name) =>
    new SupportedMethod().setServiceName('event_store.client.streams.streams').setMethodName(name),
  );
  return new SupportedMethods().setEventStoreServerVersion('24.10.0').setMethodsList(methods);
}

function gossip({ nodes, leader }) {
  const members = nodes.map((node) =>
    new MemberInfo()
      .setInstanceId(new UUID().setString(node.id))
      .setState(node === leader ? MemberInfo.VNodeState.LEADER : MemberInfo.VNodeState.FOLLOWER)
      .setIsAlive(node.server !== undefined)
      .setHttpEndPoint(new EndPoint().setAddress(HOST).setPort(node.port)),
  );
  return new ClusterInfo().setMembersList(members);
}
