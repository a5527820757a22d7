import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { addCoverageCommands } from './coverage.js';
import { addLexiconCommands } from './lexicon.js';
import { addProfilesCommands } from './profiles.js';
import { addSchemasCommands } from './schemas.js';
import { addSelectCommands } from './select.js';

export function addTsdbCommands(program: Parent, session: Session): void {
  const tsdb = program.command('tsdb').description('TSDB profiles: a grammar’s test suites');
  addSchemasCommands(tsdb, session);
  addProfilesCommands(tsdb, session);
  addSelectCommands(tsdb, session);
  addCoverageCommands(tsdb, session);
  addLexiconCommands(tsdb, session);
}
