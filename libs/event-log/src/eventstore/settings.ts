import { quoted, Refusal } from '#core';

const HOST = String.raw`[\w.-]+(?::\d{1,5})?`;
const CONNECTION_STRING = new RegExp(
  String.raw`^(?:esdb|kurrentdb)(\+discover)?://([^:@]+:[^:@]+@)?(${HOST}(?:,${HOST})*)/?(?:\?([^@]*))?$`,
);

// The client answers any other option with a warning that prints the whole connection string, password and all.
const OPTIONS = [
  'tls',
  'tlsCAFile',
  'userCertFile',
  'userKeyFile',
  'connectionName',
  'keepAliveInterval',
  'keepAliveTimeout',
  'gossipTimeout',
  'discoveryInterval',
  'maxDiscoverAttempts',
  'defaultDeadline',
  'nodePreference',
  'throwOnAppendFailure',
];

// Of two values the client takes the later. Discovery is kept short because the adapter repeats it.
const DEFAULT_OPTIONS = ['connectionName=lexledger', 'maxDiscoverAttempts=1', 'gossipTimeout=2'];
const FIXED_OPTIONS = ['nodePreference=leader', 'throwOnAppendFailure=true'];

/** The connection string for the client: to the servers that the user named, or to one node of their cluster. */
export type ConnectionString = (node?: string) => string;

export function parseConnectionString(url: string): ConnectionString {
  const [, discover = '', credentials = '', hosts, query = ''] = CONNECTION_STRING.exec(url.trim()) ?? [];
  if (!hosts) {
    throw badUrl(
      'expected esdb://[USER:PASSWORD@]HOST[:PORT][,HOST…][?OPTION=VALUE&…]. In a password, write @ as %40 and : as %3A.',
    );
  }
  const given = query.split('&').filter((option) => option && !/^tlsVerifyCert=true$/i.test(option));
  given.forEach(checkOption);
  const options = [...DEFAULT_OPTIONS, ...given, ...FIXED_OPTIONS].join('&');
  return (node) => `esdb${node ? '' : discover}://${credentials}${node ?? hosts}?${options}`;
}

function checkOption(option: string): void {
  const [name = ''] = option.split('=');
  if (/^tlsVerifyCert$/i.test(name)) {
    throw badUrl("the server's certificate is always verified. Name its authority with tlsCAFile=PATH.");
  }
  if (!OPTIONS.some((known) => known.toLowerCase() === name.toLowerCase())) {
    throw badUrl(`${quoted(name)} is not an option. The options are ${OPTIONS.join(', ')}.`);
  }
}

export function badUrl(cause: string): Refusal {
  return new Refusal('invalid', 'eventstore-url-invalid', `EVENTSTORE_URL: ${cause}`);
}

/** Keeps out a leading `$`, which marks EventStoreDB's own streams. */
export function checkPrefix(prefix: string): void {
  if (/^[\w.-]{0,64}$/.test(prefix)) return;
  throw new Refusal(
    'invalid',
    'eventstore-prefix-invalid',
    `EVENTSTORE_PREFIX: ${quoted(prefix)} cannot begin a stream name. Use up to 64 ASCII letters, digits, "_", "." and "-".`,
  );
}
