import 'reflect-metadata';
import { setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, CqrsModule } from '@nestjs/cqrs';
import { Database } from '#database';
import { openEventLog } from '#event-log';
import { Ledger, type Progress } from '#ledger';
import { DocumentKinds } from '#lexicon';
import { DOCUMENT_KINDS, MODULES, PROJECTIONS } from '../features.js';
import { connect, type StoreAddress } from '../store.js';
import { packError, unpackCommand, type Notice, type Order, type Task } from './messages.js';

/** Lookups come first, yet on a busy machine the thread still gets about a third of an even share. */
const NICENESS = 5;
const CONNECTIONS = 10;
const PROGRESS_MS = 100;

@Module({})
class WorkerModule {}

const running = new Map<number, AbortController>();
const tell = (notice: Notice) => parentPort?.postMessage(notice);

let opening: ReturnType<typeof open> | undefined;
opened().catch(() => undefined);

parentPort?.on('message', (order: Order) => {
  if ('abort' in order) running.get(order.id)?.abort();
  else void answer(order.id, order);
});

/** An outage fails the tasks of its time, and the next task tries again. */
function opened(): ReturnType<typeof open> {
  return (opening ??= open(workerData as StoreAddress).catch((error: unknown) => {
    opening = undefined;
    throw error;
  }));
}

async function open(address: StoreAddress) {
  const database = await connect(address.databaseUrl, { connections: CONNECTIONS });
  const log = await openEventLog(address).catch(closing(database));
  const logger = {
    info: (message: string) => tell({ level: 'info', message }),
    error: (message: string) => tell({ level: 'error', message }),
  };
  const options = { projecting: address.projecting, following: false };
  const ledger = await Ledger.open(database, log, PROJECTIONS, logger, options).catch(closing(log, database));
  const providers = [
    { provide: Ledger, useValue: ledger },
    { provide: Database, useValue: database },
    { provide: DocumentKinds, useValue: DOCUMENT_KINDS },
  ];
  const imports = [CqrsModule.forRoot(), ...MODULES];
  const root = { module: WorkerModule, global: true, imports, providers, exports: providers };
  const context = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
  yieldToRequests();
  return { ledger, commands: context.get(CommandBus) };
}

function closing(...parts: { close(): Promise<void> }[]) {
  return async (error: unknown): Promise<never> => {
    await Promise.allSettled(parts.map((part) => part.close()));
    throw error;
  };
}

/** Only Linux keeps a priority for each thread. Elsewhere this would slow the whole server. */
function yieldToRequests(): void {
  try {
    if (process.platform === 'linux') setPriority(NICENESS);
  } catch {
    // The server already runs at a lower priority than this, and may not raise it.
  }
}

async function answer(id: number, task: Task): Promise<void> {
  const abort = new AbortController();
  running.set(id, abort);
  try {
    tell({ id, result: await perform(id, task, abort.signal) });
  } catch (error) {
    tell(error === abort.signal.reason ? { id, aborted: true } : { id, error: packError(error) });
  } finally {
    running.delete(id);
  }
}

async function perform(id: number, task: Task, signal: AbortSignal): Promise<unknown> {
  const { ledger, commands } = await opened();
  if ('reach' in task) return ledger.runner.reach(task.reach);
  let last = { phase: '', time: 0 };
  const onProgress = (progress: Progress) => {
    if (progress.phase === last.phase && performance.now() - last.time < PROGRESS_MS) return;
    last = { phase: progress.phase, time: performance.now() };
    tell({ id, progress });
  };
  return commands.execute(unpackCommand(task.command, { signal, onProgress }));
}
