import { randomUUID } from 'node:crypto';
import { failure, grpc, ReadResp, streamNameIn, UUID } from './protocol.js';

/** Streams.Read on one stream, forwards: a read of some events, or a subscription. */
export function read(cluster, call) {
  const options = call.request.getOptions();
  if (!options.hasStream() || options.getReadDirection() !== 0) {
    call.emit('error', failure(grpc.status.UNIMPLEMENTED, 'The double reads only single streams, forwards'));
  } else if (options.hasSubscription()) {
    subscribe(cluster, call, options.getStream());
  } else {
    readSome(cluster, call, options.getStream(), Number(options.getCount()));
  }
}

/** A read includes the revision that it starts from. */
function readSome(cluster, call, target, count) {
  const { length } = cluster.store.events(streamNameIn(target));
  if (length === 0) {
    const notFound = new ReadResp.StreamNotFound().setStreamIdentifier(target.getStreamIdentifier());
    call.write(new ReadResp().setStreamNotFound(notFound));
  }
  const from = target.hasEnd() ? length : Number(target.getRevision());
  const to = Math.min(length, from + count);
  const stallAt = from + cluster.faults.eventsBeforeStall();
  const send = sender(cluster, call, target, from);
  const resume = () => send(Math.min(to, stallAt)) && stallAt >= to && call.end();
  call.on('drain', resume);
  resume();
}

/** A subscription excludes it. */
function subscribe(cluster, call, target) {
  const { store, subscriptions } = cluster;
  const length = () => store.events(streamNameIn(target)).length;
  const from = target.hasRevision() ? Number(target.getRevision()) + 1 : target.hasEnd() ? length() : 0;
  const send = sender(cluster, call, target, from);
  let live = false;
  const resume = () => {
    if (!subscriptions.has(call) || !send(length()) || live) return;
    live = true;
    call.write(new ReadResp().setCaughtUp(new ReadResp.CaughtUp()));
  };
  subscriptions.add(call);
  store.on('append', resume);
  call.on('drain', resume).on('close', () => {
    subscriptions.delete(call);
    store.off('append', resume);
  });
  call.write(new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation().setSubscriptionId(randomUUID())));
  resume();
}

/** Gives a function that sends events up to a revision while the client keeps up, and says whether it got there. */
function sender(cluster, call, target, next) {
  const stream = streamNameIn(target);
  return (to) => {
    for (; next < to && call.writable && !call.writableNeedDrain; next++) {
      call.write(eventMessage(cluster.store.events(stream)[next], next, target.getStreamIdentifier()));
      cluster.eventsSent++;
    }
    return next >= to;
  };
}

function eventMessage({ id, type, contentType, data, metadata, created, offset }, revision, streamIdentifier) {
  const event = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(id))
    .setStreamIdentifier(streamIdentifier)
    .setStreamRevision(String(revision))
    .setCommitPosition(String(offset))
    .setPreparePosition(String(offset))
    .setData(data)
    .setCustomMetadata(metadata);
  event.getMetadataMap().set('type', type).set('content-type', contentType).set('created', created);
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event).setCommitPosition(String(offset)));
}
