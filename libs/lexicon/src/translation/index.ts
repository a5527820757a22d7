import { TranslateHandler } from './translate.js';

export { Translate, Translation } from './translate.js';

export const translationHandlers = [TranslateHandler];
