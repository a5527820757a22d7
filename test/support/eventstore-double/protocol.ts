import { createRequire } from 'node:module';

// The client's generated code is CommonJS, and is not its public API.
const require = createRequire(import.meta.url);
const generated = (name) => require(`@eventstore/db-client/generated/${name}.js`);

export const grpc = require('@grpc/grpc-js');
export const { StreamsService } = generated('streams_grpc_pb');
export const { GossipService } = generated('gossip_grpc_pb');
export const { ServerFeaturesService } = generated('serverfeatures_grpc_pb');
export const { AppendResp, BatchAppendResp, ReadResp } = generated('streams_pb');
export const { ClusterInfo, EndPoint, MemberInfo } = generated('gossip_pb');
export const { SupportedMethod, SupportedMethods } = generated('serverfeatures_pb');
export const { Empty, MaximumAppendSizeExceeded, UUID, WrongExpectedVersion } = generated('shared_pb');
export const { Status } = generated('status_pb');

const requireAsClient = createRequire(require.resolve('@eventstore/db-client'));
export const { Any } = requireAsClient('google-protobuf/google/protobuf/any_pb.js');

/** A failed call. EventStoreDB names the exception, and gives its particulars, in the trailers. */
export function failure(code, details, trailers = {}) {
  const metadata = new grpc.Metadata();
  for (const [key, value] of Object.entries(trailers)) metadata.set(key, String(value));
  return Object.assign(new Error(details), { code, details, metadata });
}

export function streamNameIn(options) {
  return Buffer.from(options.getStreamIdentifier().getStreamName_asU8()).toString();
}
