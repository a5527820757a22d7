import type { Feature } from '#lexicon';
import { TagFileHandler } from './tag-file.js';
import { TrainTaggerHandler } from './train-tagger.js';

export { TagFile, TaggedFile } from './tag-file.js';
export { TrainTagger, type TrainingResult } from './train-tagger.js';
export { TREEBANK_LIMITS } from './treebank.js';

export const taggingFeature: Feature = { handlers: [TagFileHandler, TrainTaggerHandler] };
