import { Injectable } from '@nestjs/common';
import type { Command } from '@nestjs/cqrs';
import type { FastifyReply } from 'fastify';
import type { Watch } from '#ledger';
import type { Upload } from '#lexicon';
import { Background } from '../background/background.js';
import type { Caller } from '../http/caller.js';
import { discard, receive, type Expected } from '../http/uploads.js';
import { Settings } from '../settings.js';
import type { Job } from './job.js';
import { Jobs } from './jobs.js';

/** Executes a command of any size: as a job if the caller prefers that, and off the request loop if it is large. */
@Injectable()
export class LongWork {
  constructor(
    private readonly jobs: Jobs,
    private readonly background: Background,
    private readonly settings: Settings,
  ) {}

  run<T>(
    kind: string,
    caller: Caller,
    reply: FastifyReply,
    command: (watch: Required<Watch>) => Command<T>,
  ): Promise<T | Job> {
    return this.jobs.run(kind, caller, reply, async (watch) => this.background.execute(command(watch)));
  }

  /** The same for a command on the request's body, which is kept as a file until the command has ended. */
  async runOnFile<T>(
    kind: string,
    caller: Caller,
    reply: FastifyReply,
    expected: Expected,
    command: (upload: Upload, watch: Required<Watch>) => Command<T>,
  ): Promise<T | Job> {
    this.background.expect(caller.request);
    const upload = await receive(caller.request, this.settings.scratch, expected);
    const work = async (watch: Required<Watch>) => this.background.execute(command(upload, watch));
    try {
      return await this.jobs.run(kind, caller, reply, (watch) => work(watch).finally(() => discard(upload)));
    } catch (error) {
      // The job may have failed to start.
      await discard(upload);
      throw error;
    }
  }
}
