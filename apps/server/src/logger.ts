import pino, { type Logger } from 'pino';

export function loggerAt(level: string): Logger {
  return pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
}
