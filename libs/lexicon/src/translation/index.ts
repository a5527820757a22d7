import { ExportDictionaryHandler } from './export-dictionary.js';
import { TranslateHandler, TranslateListHandler } from './translate.js';

export { DICTIONARY_FORMATS, ExportDictionary } from './export-dictionary.js';
export { Translate, TranslatedList, TranslateList } from './translate.js';
export { ORDERS as TRANSLATION_ORDERS, SCORINGS, Translation } from './translation.js';

export const translationHandlers = [TranslateHandler, TranslateListHandler, ExportDictionaryHandler];
