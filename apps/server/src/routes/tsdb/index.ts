import { CoverageController } from './coverage.js';
import { LexiconProfileController } from './lexicon-profile.js';
import { ProfilesController } from './profiles.js';
import { TsqlController } from './tsql.js';

export const tsdbControllers = [ProfilesController, TsqlController, CoverageController, LexiconProfileController];
