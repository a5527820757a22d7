import type { MigrationInterface, QueryRunner } from 'typeorm';

// Statistics lag far behind a table that grows by a million rows in seconds, and a plan cached while it was small
// would scan all of it. These settings leave the planner only the primary key.
const BY_INDEX = 'set enable_seqscan = off set enable_bitmapscan = off set enable_sort = off';

export class CreateLog implements MigrationInterface {
  readonly name = 'CreateLog1700000000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      create table log.streams (
        id integer generated always as identity primary key,
        name text collate "C" not null unique
      );

      -- No foreign key: checking one for each row would double the time of an import.
      create table log.events (
        stream integer not null,
        position integer not null,
        type text not null,
        version integer not null,
        data text not null,
        primary key (stream, position)
      );

      create function log.refuse_change() returns trigger language plpgsql as $$
      begin
        raise exception 'The event log is append-only: % on log.% is refused', tg_op, tg_table_name;
      end $$;

      create trigger append_only before update or delete or truncate on log.streams
        for each statement execute function log.refuse_change();
      create trigger append_only before update or delete or truncate on log.events
        for each statement execute function log.refuse_change();

      -- The id of a stream that has reached the length, else null; a stream is made with its first events.
      -- That it has gone no further is for the primary key of log.events to say.
      create function log.stream_to_extend(stream_name text, length bigint) returns integer
      language plpgsql ${BY_INDEX} as $$
      declare
        stream_id integer;
      begin
        if length = 0 then
          insert into log.streams (name) values (stream_name) on conflict do nothing returning id into stream_id;
        else
          select stream into stream_id from log.events
          where stream = (select id from log.streams where name = stream_name) and position = length - 1;
        end if;
        return stream_id;
      end $$;

      -- Ends with the event that passes max_bytes, so that a batch always has room for one.
      create function log.read_batch(stream_name text, start bigint, max_events integer, max_bytes integer)
      returns setof log.events language plpgsql stable ${BY_INDEX} as $$
      begin
        return query
          select stream, position, type, version, data
          from (
            select *, sum(octet_length(data)) over (order by position rows unbounded preceding) as bytes
            from log.events
            where stream = (select id from log.streams where name = stream_name) and position >= start
            order by position
            limit max_events
          ) batch
          where bytes - octet_length(data) < max_bytes;
      end $$;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The event log is never dropped'));
  }
}
