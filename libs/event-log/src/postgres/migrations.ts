import type { MigrationInterface, QueryRunner } from 'typeorm';

// Statistics lag far behind a table that grows by thousands of rows a second, and a plan cached while it was small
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

      create table log.blocks (
        stream integer not null,
        position integer not null,
        events integer not null,
        bytes integer not null,
        lines text not null,
        primary key (stream, position)
      );

      -- The other method of compression would be the slowest step of an import.
      do $$ begin
        alter table log.blocks alter lines set compression lz4;
      exception when feature_not_supported then
        alter table log.blocks alter lines set storage external;
      end $$;

      -- For people to read.
      create view log.events as
        select name as stream, (position + number - 1)::integer as position, split_part(line, ' ', 1) as type,
               split_part(line, ' ', 2)::integer as version, substr(line, strpos(line, ' {') + 1) as data
        from log.streams join log.blocks on stream = id,
             string_to_table(left(lines, -1), E'\\n') with ordinality as event (line, number);

      create function log.refuse_change() returns trigger language plpgsql as $$
      begin
        raise exception 'The event log is append-only: % on log.% is refused', tg_op, tg_table_name;
      end $$;

      create trigger append_only before update or delete or truncate on log.streams
        for each statement execute function log.refuse_change();
      create trigger append_only before update or delete or truncate on log.blocks
        for each statement execute function log.refuse_change();

      -- The id of a stream that has reached the length, else null; a stream is made with its first events.
      -- That it has gone no further is for the primary key of log.blocks to say.
      create function log.stream_to_extend(stream_name text, length bigint) returns integer
      language plpgsql ${BY_INDEX} as $$
      declare
        stream_id integer;
      begin
        if length = 0 then
          insert into log.streams (name) values (stream_name) on conflict do nothing returning id into stream_id;
        else
          select case when position + events = length then stream end into stream_id from log.blocks
          where stream = (select id from log.streams where name = stream_name) and position < length
          order by position desc limit 1;
        end if;
        return stream_id;
      end $$;

      -- The blocks that hold a batch. The first may begin before the batch does, so its bytes do not count.
      create function log.read_batch(stream_name text, start bigint, max_events integer, max_bytes integer)
      returns setof log.blocks language plpgsql stable ${BY_INDEX} as $$
      declare
        block log.blocks;
        bytes integer := 0;
      begin
        select * into block from log.blocks
        where stream = (select id from log.streams where name = stream_name) and position <= start
        order by position desc limit 1;
        while block.position + block.events > start loop
          return next block;
          exit when block.position + block.events >= start + max_events or bytes >= max_bytes;
          select * into block from log.blocks where stream = block.stream and position = block.position + block.events;
          bytes := bytes + block.bytes;
        end loop;
      end $$;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The event log is never dropped'));
  }
}
