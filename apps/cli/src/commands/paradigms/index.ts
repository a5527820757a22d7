import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { addDefinitionsCommands } from './definitions.js';
import { addDexonlineCommands } from './dexonline.js';
import { addFormsCommands } from './forms.js';
import { addLearningCommands } from './learning.js';
import { addLexemesCommands } from './lexemes.js';
import { addModelsCommands } from './models.js';
import { addPicturesCommands } from './pictures.js';

export function addParadigmCommands(program: Parent, session: Session): void {
  const paradigm = program.command('paradigm').description('inflection: models, lexemes, their forms and pictures');
  addFormsCommands(paradigm, session);
  addLearningCommands(paradigm, session);
  addModelsCommands(paradigm, session);
  addLexemesCommands(paradigm, session);
  addDefinitionsCommands(paradigm, session);
  addPicturesCommands(paradigm, session);
  addDexonlineCommands(paradigm, session);
}
