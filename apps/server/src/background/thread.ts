import { Worker } from 'node:worker_threads';
import type { Command } from '@nestjs/cqrs';
import { codeOf, messageOf, Refusal } from '#core';
import type { Logger, Watch } from '#ledger';
import type { StoreAddress } from '../store.js';
import { packCommand, unpackError, type Notice, type Order, type Task } from './messages.js';

const IDLE_MS = 30_000;
const YOUNG_MEGABYTES = 96;

interface Pending extends Watch {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * A thread with its own connections, ledger and handlers, for work that would hold up the request loop. It starts
 * when it is wanted, and gives its memory back when it has been idle.
 */
export class BackgroundThread {
  private worker?: Worker;
  private idle?: NodeJS.Timeout;
  private tasks = 0;
  private readonly pending = new Map<number, Pending>();

  constructor(
    private readonly address: StoreAddress,
    private readonly megabytes: number,
    private readonly logger: Logger,
  ) {}

  /** Starts the thread for work that is on its way. */
  prepare(): void {
    this.worker ??= this.start();
    this.endIfIdle();
  }

  execute<T>(command: Command<T>): Promise<T> {
    const { packed, watch } = packCommand(command);
    return this.perform({ command: packed }, watch) as Promise<T>;
  }

  /** Projects up to a revision. */
  async reach(revision: number): Promise<void> {
    await this.perform({ reach: revision }, {});
  }

  async close(): Promise<void> {
    const { worker } = this;
    if (!worker) return;
    this.lose(worker, new Refusal('unavailable', 'server-stopping', 'The server is stopping.'));
    await worker.terminate();
  }

  private async perform(task: Task, watch: Watch): Promise<unknown> {
    watch.signal?.throwIfAborted();
    const id = ++this.tasks;
    const worker = (this.worker ??= this.start());
    const send = (order: Order) => worker.postMessage(order);
    const abort = () => send({ id, abort: true });
    watch.signal?.addEventListener('abort', abort);
    clearTimeout(this.idle);
    try {
      return await new Promise((resolve, reject) => {
        this.pending.set(id, { ...watch, resolve, reject });
        send({ id, ...task });
      });
    } finally {
      watch.signal?.removeEventListener('abort', abort);
      this.pending.delete(id);
      this.endIfIdle();
    }
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.address,
      resourceLimits: { maxOldGenerationSizeMb: this.megabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    return worker
      .on('message', (notice: Notice) => this.hear(notice))
      .on('error', (error: Error) => {
        this.logger.error(`The background thread failed: ${error.stack ?? error.message}`);
        this.lose(worker, this.failure(error));
      })
      .on('exit', (status) => this.lose(worker, this.failure(`it ended with status ${status}`)));
  }

  private hear(notice: Notice): void {
    if ('level' in notice) {
      this.logger[notice.level](notice.message);
      return;
    }
    const task = this.pending.get(notice.id);
    if ('progress' in notice) task?.onProgress?.(notice.progress);
    else if ('result' in notice) task?.resolve(notice.result);
    else task?.reject('error' in notice ? unpackError(notice.error) : task.signal?.reason);
  }

  private lose(worker: Worker, refusal: Refusal): void {
    if (this.worker !== worker) return;
    this.worker = undefined;
    clearTimeout(this.idle);
    for (const task of this.pending.values()) task.reject(refusal);
  }

  private failure(error: unknown): Refusal {
    const cause =
      codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
        ? `it needed more than ${this.megabytes} MB. Raise LEXLEDGER_BACKGROUND_MEGABYTES`
        : messageOf(error);
    const message = `The background thread stopped: ${cause}. The log shows whether its work was committed.`;
    return new Refusal('unavailable', 'background-failed', message);
  }

  private endIfIdle(): void {
    clearTimeout(this.idle);
    if (this.worker && this.pending.size === 0) this.idle = setTimeout(() => void this.close(), IDLE_MS).unref();
  }
}
