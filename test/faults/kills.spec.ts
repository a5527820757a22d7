import { LOGS, LOGS_OF_RUN } from '../support/store.js';
import { killInEveryPhase } from './killing.js';

it.each(LOGS_OF_RUN)('is sound on %s after SIGKILL in an import, a commit, a projection and a rebuild', async (log) => {
  const hits = (await killInEveryPhase(log, LOGS.indexOf(log))).filter(({ hit }) => hit);
  expect(hits.map(({ phase }) => phase).sort()).toEqual(['commit', 'import', 'projection', 'rebuild']);
});
