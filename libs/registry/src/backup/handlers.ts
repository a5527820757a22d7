import type { Readable } from 'node:stream';
import { Inject } from '@nestjs/common';
import { Command, CommandHandler, Query, QueryHandler, type ICommandHandler, type IQueryHandler } from '@nestjs/cqrs';
import { groupBy } from '#core';
import { Ledger, restoreBackup, writeBackup, type KeptRow, type Watch } from '#ledger';
import { accountEntities, ACCOUNTS_SCHEMA } from '../accounts/tables.js';
import { requireSuperuserIn } from '../users/users.js';
import { readFileTables, writeFilePart } from './file-tables.js';

const TABLES = accountEntities.map(({ options }) => `${ACCOUNTS_SCHEMA}.${options.name}`);

export interface BackupHead {
  revision: number;
  hash: string;
}

/** The log, the accounts and the files that events name, as one file. */
export class BackUp extends Query<BackupHead & { content: Readable }> {
  /** Provides the names of the tables that hold files by their hashes, in rows of `sha256`, `part` and `content`. */
  static readonly FILE_TABLES = Symbol('file tables');

  constructor(readonly actor: string) {
    super();
  }
}

export class Restore extends Command<BackupHead> {
  constructor(
    readonly actor: string,
    readonly path: string,
    readonly watch: Watch,
  ) {
    super();
  }
}

@QueryHandler(BackUp)
export class BackUpHandler implements IQueryHandler<BackUp> {
  constructor(
    private readonly ledger: Ledger,
    @Inject(BackUp.FILE_TABLES) private readonly fileTables: string[],
  ) {}

  async execute({ actor }: BackUp) {
    await requireSuperuserIn(await this.ledger.view(), actor, 'make a backup');
    // The accounts come first, so that none belongs to a user whom the backup's ledger does not have.
    const kept = await this.ledger.database.rows<KeptRow>(
      TABLES.map((table) => `select '${table}' as table, to_json(kept) as row from ${table} kept`).join(' union all '),
    );
    const head = await this.ledger.committer.head();
    // The files come last: each is stored before the commit that names it, so none is missed.
    const files = readFileTables(this.ledger.database, this.fileTables);
    return { revision: head.revision, hash: head.hash, content: writeBackup(this.ledger.log, head, kept, files) };
  }
}

@CommandHandler(Restore)
export class RestoreHandler implements ICommandHandler<Restore> {
  constructor(
    private readonly ledger: Ledger,
    @Inject(BackUp.FILE_TABLES) private readonly fileTables: string[],
  ) {}

  async execute({ actor, path, watch }: Restore): Promise<BackupHead> {
    await requireSuperuserIn(await this.ledger.current(), actor, 'restore a backup');
    const { revision, hash } = await restoreBackup(
      this.ledger,
      path,
      {
        fileTables: this.fileTables,
        keepFilePart: (part) => writeFilePart(this.ledger.database, part.table, part),
        keepRows: (rows) => this.keep(rows),
      },
      watch,
    );
    return { revision, hash };
  }

  /** What the new store has already, such as the owner's token in its data folder, goes on working. */
  private keep(kept: KeptRow[]): Promise<void> {
    const byTable = groupBy(kept, ({ table }) => table);
    return this.ledger.database.transaction(async (transaction) => {
      for (const table of TABLES) {
        await transaction.run(
          `insert into ${table} select * from json_populate_recordset(null::${table}, $1) on conflict do nothing`,
          [JSON.stringify((byTable.get(table) ?? []).map(({ row }) => row))],
        );
      }
    });
  }
}
