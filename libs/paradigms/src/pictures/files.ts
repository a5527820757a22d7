import { Global, Module } from '@nestjs/common';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import type { Sql, Transaction } from '#database';
import { BackUp } from '#registry';

/** Events name a picture by its hash. Its bytes are kept here, where no rebuild touches them. */
export const PICTURES_SCHEMA = 'pictures';

/** A row holds one part, so that serving and backing up need no whole file in memory. Stored files rely on this size. */
const PART_BYTES = 256 * 1024;

class CreatePictureFiles1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      create table pictures.files (sha256 text collate "C", part int, content bytea not null, primary key (sha256, part));
      alter table pictures.files alter content set storage external`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('drop table pictures.files');
  }
}

export const pictureMigrations = [CreatePictureFiles1797724800000];

/** Tells the backup of the table. */
@Global()
@Module({ providers: [{ provide: BackUp.FILE_TABLES, useValue: ['pictures.files'] }], exports: [BackUp.FILE_TABLES] })
export class PictureFilesModule {}

export async function storeFile(transaction: Transaction, sha256: string, bytes: Buffer): Promise<void> {
  for (let part = 0; part * PART_BYTES < bytes.length; part++) {
    const content = bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
    await transaction.run('insert into pictures.files values ($1, $2, $3) on conflict do nothing', [
      sha256,
      part,
      content,
    ]);
  }
}

export interface StoredFile {
  length: number;
  /** Enough of it to tell its type. */
  start: Buffer;
  parts: AsyncIterable<Buffer>;
}

export async function openFile(sql: Sql, sha256: string): Promise<StoredFile | undefined> {
  const found = await sql.first<{ length: number; start: Buffer }>(
    `select substring(content for 16) as start, (select sum(length(content)) from pictures.files where sha256 = $1) as length
     from pictures.files where sha256 = $1 and part = 0`,
    [sha256],
  );
  async function* parts(length: number): AsyncGenerator<Buffer> {
    const statement = 'select content from pictures.files where sha256 = $1 and part = $2';
    for (let part = 0; part * PART_BYTES < length; part++) {
      yield (await sql.one<{ content: Buffer }>(statement, [sha256, part])).content;
    }
  }
  return found && { ...found, parts: parts(found.length) };
}
