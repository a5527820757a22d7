import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A job is work in progress, not state: only its commit lasts. It has a row so that any server can answer for it. */
export const JOBS_SCHEMA = 'jobs';

class CreateJobs1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      create table jobs.jobs (
        id uuid primary key default gen_random_uuid(),
        kind text not null,
        alias text not null,
        started timestamptz not null default now(),
        heard timestamptz not null default now(),
        state text not null default 'running',
        cancelling boolean not null default false,
        progress json,
        result json,
        error json
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('drop table jobs.jobs');
  }
}

export const jobMigrations = [CreateJobs1797724800000];
