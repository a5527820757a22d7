import {
  Any,
  AppendResp,
  BatchAppendResp,
  Empty,
  failure,
  grpc,
  MaximumAppendSizeExceeded,
  Status,
  streamNameIn,
  WrongExpectedVersion,
} from './protocol.js';
import { NO_STREAM } from './store.js';

/** Streams.Append: the options, then one message for each event, then one reply. */
export function append({ store, faults }, call, reply) {
  let options;
  const events = [];
  call.on('data', (request) => {
    if (request.hasOptions()) options = request.getOptions();
    else events.push(eventIn(request.getProposedMessage()));
  });
  call.on('end', () => {
    if (call.cancelled || !options) return;
    try {
      const result = store.append(streamNameIn(options), expectationIn(options, options.getRevision()), events);
      if (!faults.losesReply(streamNameIn(options), reply)) reply(null, appendReply(result, store));
    } catch (error) {
      reply(error);
    }
  });
}

/** Streams.BatchAppend: many appends on one call, each in any number of messages. Errors are packed in the reply. */
export function batchAppend({ store, faults }, call) {
  const pending = new Map();
  const fail = (error) => call.emit('error', error);
  call.on('data', (request) => {
    const id = request.getCorrelationId().getString();
    if (request.hasOptions()) pending.set(id, { options: request.getOptions(), parts: [] });
    const { options, parts } = pending.get(id);
    parts.push(request.getProposedMessagesList().map(eventIn));
    if (!request.getIsFinal()) return;
    pending.delete(id);
    try {
      const expected = expectationIn(options, options.getStreamPosition());
      const result = store.append(streamNameIn(options), expected, parts.flat());
      if (faults.losesReply(streamNameIn(options), fail)) return;
      const reply = batchReply(result, store);
      call.write(reply.setCorrelationId(request.getCorrelationId()).setStreamIdentifier(options.getStreamIdentifier()));
    } catch (error) {
      fail(error);
    }
  });
  call.on('end', () => call.end());
}

function eventIn(message) {
  return {
    id: message.getId().getString(),
    type: message.getMetadataMap().get('type'),
    contentType: message.getMetadataMap().get('content-type'),
    data: message.getData_asU8(),
    metadata: message.getCustomMetadata_asU8(),
  };
}

function expectationIn(options, revision) {
  if (options.hasAny()) return 'any';
  if (options.hasStreamExists()) return 'exists';
  return options.hasNoStream() ? NO_STREAM : Number(revision);
}

function appendReply({ outcome, revision }, { maxAppendSize }) {
  if (outcome === 'too-large') {
    throw failure(grpc.status.INVALID_ARGUMENT, 'Maximum append size exceeded', {
      exception: 'maximum-append-size-exceeded',
      'maximum-append-size': maxAppendSize,
    });
  }
  if (outcome === 'written') return new AppendResp().setSuccess(atRevision(new AppendResp.Success(), revision));
  const wrong = new AppendResp.WrongExpectedVersion();
  if (revision === NO_STREAM) wrong.setCurrentNoStream(new Empty());
  else wrong.setCurrentRevision(String(revision));
  return new AppendResp().setWrongExpectedVersion(wrong);
}

function batchReply({ outcome, revision }, { maxAppendSize }) {
  if (outcome === 'too-large') {
    return packed('MaximumAppendSizeExceeded', new MaximumAppendSizeExceeded().setMaxappendsize(maxAppendSize));
  }
  if (outcome === 'written')
    return new BatchAppendResp().setSuccess(atRevision(new BatchAppendResp.Success(), revision));
  const wrong = new WrongExpectedVersion();
  if (revision === NO_STREAM) wrong.setCurrentNoStream(new Empty());
  else wrong.setCurrentStreamRevision(String(revision));
  return packed('WrongExpectedVersion', wrong);
}

function atRevision(success, revision) {
  return revision === NO_STREAM ? success.setNoStream(new Empty()) : success.setCurrentRevision(String(revision));
}

function packed(name, message) {
  const details = new Any();
  details.pack(message.serializeBinary(), `event_store.client.${name}`);
  return new BatchAppendResp().setError(new Status().setMessage(name).setDetails(details));
}
