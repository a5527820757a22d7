import { Injectable, Module } from '@nestjs/common';
import { CommandBus, type Command } from '@nestjs/cqrs';
import type { FastifyRequest } from 'fastify';
import { Ledger } from '#ledger';
import { kindNamed, LARGE_BYTES } from './commands.js';
import type { BackgroundThread } from './thread.js';

const SLOW_UPLOAD_MS = 150;

/** Executes a command that may be of any size: a small one here, and a large one off the request loop. */
@Injectable()
export class Background {
  private thread?: BackgroundThread;

  constructor(
    private readonly commands: CommandBus,
    private readonly ledger: Ledger,
  ) {}

  /** Until it is given a thread, it does all work here. */
  use(thread: BackgroundThread): void {
    this.thread = thread;
  }

  /** Starts the thread while a large file arrives. One of unknown length shows itself by taking a while. */
  expect({ headers, raw }: FastifyRequest): void {
    const length = headers['content-length'];
    if (length === undefined) setTimeout(() => raw.complete || raw.destroyed || this.thread?.prepare(), SLOW_UPLOAD_MS);
    else if (Number(length) > LARGE_BYTES) this.thread?.prepare();
  }

  async execute<T>(command: Command<T>): Promise<T> {
    const { thread, ledger } = this;
    const kind = kindNamed(command.constructor.name);
    const weight = thread && (await kind.weigh(command, await ledger.current()));
    if (!weight?.large || !thread) return this.commands.execute(command);

    const work = () => thread.execute(command);
    const result = await (weight.subject === undefined ? work() : ledger.turns.alone(weight.subject, work));
    // The caller's next read must see the change, and this ledger has not heard of it. A failure cannot undo it.
    await ledger.runner.refresh().catch(() => undefined);
    return result;
  }
}

@Module({ providers: [Background], exports: [Background] })
export class BackgroundModule {}
