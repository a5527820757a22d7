export const ONTOLOGY = 'http://cldf.clld.org/v1.0/terms.rdf#';

/** Lexledger's own properties, for what a Wordlist has no term for. */
export const OWN = {
  /** Of a dataset: its cells that begin as a formula does were given an apostrophe. */
  formulaGuard: 'urn:lexledger:formulaGuard',
  variety: 'urn:lexledger:variety',
  identifier: 'urn:lexledger:identifier',
  definitions: 'urn:lexledger:definitions',
  domains: 'urn:lexledger:domains',
  metadata: 'urn:lexledger:metadata',
} as const;

/** The file and the columns, by property, that CLDF gives each table by default. */
export const COMPONENTS = {
  FormTable: {
    url: 'forms.csv',
    columns: {
      id: 'ID',
      languageReference: 'Language_ID',
      parameterReference: 'Parameter_ID',
      form: 'Form',
      value: 'Value',
      partOfSpeech: 'Part_Of_Speech',
    },
  },
  LanguageTable: {
    url: 'languages.csv',
    columns: { id: 'ID', name: 'Name', iso639P3code: 'ISO639P3code', glottocode: 'Glottocode' },
  },
  ParameterTable: { url: 'parameters.csv', columns: { id: 'ID', name: 'Name', description: 'Description' } },
  EntryTable: {
    url: 'entries.csv',
    columns: { id: 'ID', languageReference: 'Language_ID', headword: 'Headword', partOfSpeech: 'Part_Of_Speech' },
  },
  SenseTable: { url: 'senses.csv', columns: { id: 'ID', description: 'Description', entryReference: 'Entry_ID' } },
} as const;

export type Component = keyof typeof COMPONENTS;

/** `form` for the URL of that term, in any version of the ontology. Any other URL stays as it is. */
export function termOf(url: string): string {
  return url.replace(/^https?:\/\/cldf\.clld\.org\/[^#]*#/, '');
}
