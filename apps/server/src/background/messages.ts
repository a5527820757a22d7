import type { Command } from '@nestjs/cqrs';
import { codeOf, messageOf, Refusal } from '#core';
import { Altered, ProjectionStopped, type Logger, type Progress, type Watch } from '#ledger';
import { kindNamed } from './commands.js';

/** A command as data. A signal and a listener cannot be cloned, so `watched` names the fields that held them. */
export interface PackedCommand {
  name: string;
  fields: Record<string, unknown>;
  watched: Record<keyof Watch, string[]>;
}

export type Task = { command: PackedCommand } | { reach: number };

export type Order = { id: number } & (Task | { abort: true });

export type Notice =
  | { level: keyof Logger; message: string }
  | ({ id: number } & ({ progress: Progress } | { result: unknown } | { error: PackedError } | { aborted: true }));

interface PackedError {
  type: number;
  fields: object;
}

/** The errors that a caller tells apart, the most particular first. */
const ERRORS = [ProjectionStopped, Refusal, Altered, Error];

export function packCommand(command: Command<unknown>): { packed: PackedCommand; watch: Watch } {
  const packed: PackedCommand = { name: command.constructor.name, fields: {}, watched: { signal: [], onProgress: [] } };
  const watch: Watch = {};
  for (const [field, value] of Object.entries(command) as [string, unknown][]) {
    packed.fields[field] = value;
    if (typeof value !== 'object' || value === null) continue;
    const { signal, onProgress, ...data } = value as Watch;
    if (signal || onProgress) packed.fields[field] = data;
    if (signal) packed.watched.signal.push(field);
    if (onProgress) packed.watched.onProgress.push(field);
    watch.signal ??= signal;
    watch.onProgress ??= onProgress;
  }
  return { packed, watch };
}

export function unpackCommand({ name, fields, watched }: PackedCommand, watch: Required<Watch>): Command<unknown> {
  for (const key of ['signal', 'onProgress'] as const) {
    for (const field of watched[key]) Object.assign(fields[field] as object, { [key]: watch[key] });
  }
  return Object.setPrototypeOf(fields, kindNamed(name).type.prototype as object) as Command<unknown>;
}

/** Of an unforeseen error only the code is kept: its other fields may not be clonable. */
export function packError(thrown: unknown): PackedError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const own = error instanceof Refusal ? Object.fromEntries(Object.entries(error)) : { code: codeOf(error) };
  return {
    type: ERRORS.findIndex((type) => error instanceof type),
    fields: { ...own, message: messageOf(error), stack: error.stack },
  };
}

export function unpackError({ type, fields }: PackedError): Error {
  return Object.setPrototypeOf(Object.assign(new Error(), fields), (ERRORS[type] ?? Error).prototype) as Error;
}
