import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { addCheckCommands } from './check.js';
import { addScriptCommands } from './scripts.js';
import { addSearchCommands } from './search.js';

export function addOdlCommands(program: Parent, session: Session): void {
  const odl = program.command('odl').description('a variety’s declared grammar, and the features of its words');
  addCheckCommands(odl, session);
  addScriptCommands(odl, session);
  addSearchCommands(odl, session);
}
