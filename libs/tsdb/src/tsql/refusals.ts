import { placeAt, problem, Refusal, type Position } from '#core';

export function refuse(code: string, message: string, at: Position): never {
  const place = `Line ${at.line}, column ${at.column}`;
  throw new Refusal('invalid', code, `${place}: ${message}`, [problem(code, message, placeAt(at))]);
}
