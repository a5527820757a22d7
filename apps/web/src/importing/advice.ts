import { ApiError, type Schemas } from '../api/client';

/** The server's advice names the options of the command line. These are their controls here. */
const CONTROLS: Record<string, string> = {
  format: 'Format',
  varieties: 'Varieties',
  encoding: 'Encoding',
  sheet: 'Sheet',
  map: 'Mapping',
  add: 'Only add',
  force: 'Retract them all the same',
};

function reworded(message: string): string {
  return message.replace(/(?<= |^)--([a-z]+)\b/g, (option, name: string) =>
    Object.hasOwn(CONTROLS, name) ? `“${CONTROLS[name] ?? name}”` : option,
  );
}

export function forPage(problems: Schemas['Problem'][]): Schemas['Problem'][] {
  return problems.map((problem) => ({ ...problem, message: reworded(problem.message) }));
}

export function errorForPage(error: Error): Error {
  if (!(error instanceof ApiError)) return error;
  const { details } = error;
  return new ApiError({ ...details, detail: reworded(details.detail), problems: forPage(details.problems) });
}

/** Whether an error advises the use of this option. */
export function advises(problems: Schemas['Problem'][], option: string): boolean {
  return problems.some(({ severity, message }) => severity === 'error' && message.includes(`--${option}`));
}

/** Whether every error is that of one entry, so that the rest can be imported without it. */
export function canSkip(problems: Schemas['Problem'][]): boolean {
  const errors = problems.filter(({ severity }) => severity === 'error');
  return errors.length > 0 && errors.every(({ line, fatal }) => line !== null && !fatal);
}
