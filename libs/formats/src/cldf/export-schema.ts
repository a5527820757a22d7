import type { About } from '../reader.js';
import { COMPONENTS, ONTOLOGY, OWN } from './terms.js';

interface ExportedColumn {
  name: string;
  propertyUrl: string;
  [setting: string]: unknown;
}

const term = (name: string, property: string, settings = {}): ExportedColumn => ({
  name,
  propertyUrl: ONTOLOGY + property,
  datatype: 'string',
  ...settings,
});
const own = (name: string, propertyUrl: string, datatype: string, description: string): ExportedColumn => ({
  name,
  propertyUrl,
  datatype,
  'dc:description': description,
});

const required = { required: true };
const ID = term('ID', 'id', { ...required, datatype: { base: 'string', format: '[a-zA-Z0-9_\\-]+' } });

export const EXPORTED_COLUMNS = {
  LanguageTable: [
    ID,
    term('Name', 'name'),
    term('ISO639P3code', 'iso639P3code'),
    own('Variety', OWN.variety, 'string', 'The language code and the number of the variety.'),
  ],
  ParameterTable: [
    ID,
    term('Name', 'name'),
    own('Identifier', OWN.identifier, 'string', "The source's own identifier of the meaning."),
    own('Definitions', OWN.definitions, 'json', 'A list of {variety, text}.'),
    own('Domains', OWN.domains, 'json', 'A list of {variety, text}.'),
  ],
  FormTable: [
    ID,
    term('Language_ID', 'languageReference', required),
    term('Parameter_ID', 'parameterReference', required),
    term('Form', 'form', required),
    term('Part_Of_Speech', 'partOfSpeech', { separator: ' ' }),
    own('Metadata', OWN.metadata, 'json', 'A list of {variable, value}.'),
  ],
};

export type ExportedTable = keyof typeof EXPORTED_COLUMNS;

export function metadataFor(about: About): object {
  const foreignKeys = [reference('Language_ID', 'LanguageTable'), reference('Parameter_ID', 'ParameterTable')];
  return {
    '@context': ['http://www.w3.org/ns/csvw', { '@language': 'en' }],
    'dc:conformsTo': `${ONTOLOGY}Wordlist`,
    'dc:title': about.title,
    'dc:creator': about.author,
    'dc:publisher': about.publisher,
    'dc:issued': about.year?.toString(),
    'dc:identifier': about.url,
    'dc:license': about.license,
    'dc:description': 'A text that begins with =, +, - or @, after any apostrophes, has one apostrophe put before it.',
    [OWN.formulaGuard]: true,
    dialect: { commentPrefix: null },
    tables: [table('FormTable', { foreignKeys }), table('LanguageTable'), table('ParameterTable')],
  };
}

function table(component: ExportedTable, keys = {}): object {
  const tableSchema = { columns: EXPORTED_COLUMNS[component], primaryKey: ['ID'], ...keys };
  return { url: COMPONENTS[component].url, 'dc:conformsTo': ONTOLOGY + component, tableSchema };
}

function reference(column: string, target: ExportedTable): object {
  return { columnReference: [column], reference: { resource: COMPONENTS[target].url, columnReference: ['ID'] } };
}
