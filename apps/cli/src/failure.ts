import { CommanderError } from '@commander-js/extra-typings';
import { codeOf, counted, isError, messageOf, Refusal, type Problem } from '#core';
import { ApiError } from './api.js';
import { tell, tellProblems } from './output.js';
import type { Session } from './session.js';

interface Failure {
  code: string;
  detail: string;
  problems: Problem[];
  wrongUsage: boolean;
}

/** Tells the user what went wrong, and gives the exit status. */
export function reportFailure(error: unknown, session: Session): number {
  const { wrongUsage, ...failure } = describe(error, session.signal);
  const errors = failure.problems.filter(isError).length;
  if (errors > 0) {
    tellProblems(failure.problems, session.file);
    const addsNothing = failure.problems.some(({ message }) => failure.detail.startsWith(message));
    const onlyPlacesIt = failure.problems.some(
      ({ column, message }) => column && failure.detail.endsWith(`: ${message}`),
    );
    if (!addsNothing && !onlyPlacesIt) tell(failure.detail);
    else if (addsNothing && !wrongUsage) tell(`${counted(errors, 'error')}. Nothing was changed.`);
  } else if (!(error instanceof CommanderError)) tell(`error: ${failure.detail}`);
  // Parsing may have stopped before it came to --json.
  if (process.argv.includes('--json')) console.log(JSON.stringify({ ...session.refusedResult, ...failure }));
  return wrongUsage ? 2 : 1;
}

function describe(error: unknown, interruption: AbortSignal): Failure {
  const failure = (code: string, detail = messageOf(error), problems: Problem[] = [], wrongUsage = false) => ({
    code,
    detail,
    problems,
    wrongUsage,
  });
  if (error instanceof CommanderError) return failure('invalid-usage', error.message, [], true);
  if (error instanceof ApiError) {
    const { code, detail, problems, status } = error.details;
    return failure(code, detail, problems, status === 400);
  }
  if (interruption.aborted) return failure('interrupted', 'Interrupted.');
  if (error instanceof Refusal) return failure(error.code, error.message, error.problems, error.kind === 'malformed');
  if (/^E[A-Z]+$/.test(String(codeOf(error)))) return failure('system-error');
  return failure('internal-error', (error instanceof Error && error.stack) || messageOf(error));
}
