import { Command, Option } from '@commander-js/extra-typings';
import { addApproverCommands } from './commands/approvers.js';
import { addFileCommands } from './commands/files.js';
import { addHistoryCommands } from './commands/history.js';
import { addMaintenanceCommands } from './commands/maintenance.js';
import { addMeaningCommands } from './commands/meanings.js';
import { addOdlCommands } from './commands/odl/index.js';
import { addParadigmCommands } from './commands/paradigms/index.js';
import { addProposalCommands } from './commands/proposals.js';
import { addReportCommands } from './commands/reports.js';
import { addSearchCommands } from './commands/search.js';
import { addTranslationCommands } from './commands/translate.js';
import { addTsdbCommands } from './commands/tsdb/index.js';
import { addTextCommands } from './commands/text/index.js';
import { addUserCommands } from './commands/users.js';
import { addVarietyCommands } from './commands/varieties.js';
import type { Session } from './session.js';

export function createProgram(session: Session, version: string) {
  const program = new Command('lexledger')
    .description('Version control for dictionaries.')
    .version(version)
    .option('--data <dir>', 'the data folder (default: LEXLEDGER_DATA, else your user’s data folder)')
    .addOption(new Option('--server <url>', 'use this server instead of a data folder').env('LEXLEDGER_SERVER'))
    .addOption(new Option('--token <token>', 'act as the holder of this token').env('LEXLEDGER_TOKEN'))
    .option('--json', 'print one JSON value, and nothing else, on standard output')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how.')
    .exitOverride();
  session.options = program.opts();

  addTranslationCommands(program.commandsGroup('Looking up:'), session);
  addSearchCommands(program, session);
  addReportCommands(program, session);
  addFileCommands(program.commandsGroup('Files:'), session);
  addMeaningCommands(program.commandsGroup('Editing:'), session);
  addProposalCommands(program, session);
  addParadigmCommands(program.commandsGroup('Grammar and texts:'), session);
  addOdlCommands(program, session);
  addTsdbCommands(program, session);
  addTextCommands(program, session);
  addHistoryCommands(program.commandsGroup('History:'), session);
  addApproverCommands(program.commandsGroup('Who may say what:'), session);
  addVarietyCommands(program, session);
  addUserCommands(program, session);
  addMaintenanceCommands(program.commandsGroup('Running a store:'), session);
  return program;
}
