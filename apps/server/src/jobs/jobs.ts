import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Refusal } from '#core';
import { Database } from '#database';
import type { Progress, Watch } from '#ledger';
import type { Caller } from '../http/caller.js';
import { API } from '../http/openapi.js';
import { ProblemFilter } from '../http/problem-details.js';
import type { Job } from './job.js';

const HEARTBEAT_MS = 250;
const COLUMNS = `id, kind, alias as "user", to_json(started) as started, state, progress, result, error`;
const CANCELLED = new Refusal('conflict', 'cancelled', 'Cancelled. Nothing was changed.');
const STOPPING = new Refusal('unavailable', 'server-stopping', 'The server is stopping. Nothing was changed.');
const LOST = new Refusal('unavailable', 'job-lost', 'The job’s server stopped. The log shows whether it committed.');

type Work<T> = (watch: Required<Watch>) => Promise<T>;

/** Runs long work, either within its request or as a job that can be watched and cancelled from any server. */
@Injectable()
export class Jobs implements OnModuleDestroy {
  private readonly running = new Map<string | symbol, { abort: AbortController; ended: Promise<unknown> }>();

  constructor(
    private readonly database: Database,
    private readonly problems: ProblemFilter,
  ) {}

  async run<T>(kind: string, caller: Caller, reply: FastifyReply, work: Work<T>): Promise<T | Job> {
    if (!caller.prefersJob) return this.track(Symbol(kind), ({ signal }) => work({ signal, onProgress: ignore }));
    await this.database.run(`delete from jobs.jobs where heard < now() - interval '7 days'`);
    const job = await this.database.one<Job>(
      `insert into jobs.jobs (kind, alias) values ($1, $2) returning ${COLUMNS}`,
      [kind, caller.user],
    );
    this.track(job.id, (abort) => this.perform(job.id, abort, work)).catch(ignore);
    void reply.status(202).header('location', `/${API}/jobs/${job.id}`);
    return job;
  }

  /** Waits up to `patienceMs` for the job to end. Only its own user sees it, or everyone's if `user` is null. */
  async get(id: string, user: string | null, patienceMs = 0): Promise<Job> {
    const find = async () => {
      const [job] = await this.select('id = $2', [user, id]);
      if (!job) throw new Refusal('not-found', 'unknown-job', `You have no job ${id}.`);
      return job;
    };
    const deadline = performance.now() + patienceMs;
    for (;;) {
      const job = await find();
      const left = deadline - performance.now();
      if (job.state !== 'running' || left <= 0) return job;
      // The end of another server's job shows only in its row.
      const ended = this.running.get(id)?.ended;
      const pause = sleep(ended ? left : Math.min(left, HEARTBEAT_MS), undefined, { ref: false });
      await Promise.race([pause, ended ?? pause]);
    }
  }

  list(user: string | null): Promise<Job[]> {
    return this.select('true order by jobs.started desc limit 100', [user]);
  }

  /** A job that has already committed ends as done all the same. */
  async cancel(id: string, user: string | null): Promise<Job> {
    await this.get(id, user);
    await this.database.run('update jobs.jobs set cancelling = true where id = $1', [id]);
    this.running.get(id)?.abort.abort(CANCELLED);
    return this.get(id, user, 4 * HEARTBEAT_MS);
  }

  async onModuleDestroy(): Promise<void> {
    for (const { abort } of this.running.values()) abort.abort(STOPPING);
    await Promise.all([...this.running.values()].map(({ ended }) => ended));
  }

  private async select(condition: string, values: unknown[]): Promise<Job[]> {
    const rows = await this.database.rows<Job & { lost: boolean }>(
      `select ${COLUMNS}, state = 'running' and heard < now() - interval '1 minute' as lost
       from jobs.jobs where alias = coalesce($1, alias) and ${condition}`,
      values,
    );
    return rows.map(({ lost, ...job }) => {
      const started = new Date(job.started).toISOString();
      return lost ? { ...job, started, state: 'failed', error: this.problems.describe(LOST) } : { ...job, started };
    });
  }

  private track<T>(key: string | symbol, work: (abort: AbortController) => Promise<T>): Promise<T> {
    const abort = new AbortController();
    const result = work(abort).finally(() => this.running.delete(key));
    this.running.set(key, { abort, ended: result.catch(ignore) });
    return result;
  }

  private async perform<T>(id: string, abort: AbortController, work: Work<T>): Promise<void> {
    let progress: Progress | undefined;
    const beat = async () => {
      const { cancelling } = await this.database.one<{ cancelling: boolean }>(
        'update jobs.jobs set heard = now(), progress = $2 where id = $1 returning cancelling',
        [id, progress],
      );
      if (cancelling) abort.abort(CANCELLED);
    };
    const heart = setInterval(() => void beat().catch(ignore), HEARTBEAT_MS);
    const end = await work({ signal: abort.signal, onProgress: (now) => (progress = now) }).then(
      (result) => ['done', JSON.stringify(result), null],
      (error: unknown) => [error === CANCELLED ? 'cancelled' : 'failed', null, this.problems.describe(error)],
    );
    clearInterval(heart);
    await this.database.run('update jobs.jobs set state = $2, result = $3, error = $4 where id = $1', [id, ...end]);
  }
}

function ignore(): void {}
