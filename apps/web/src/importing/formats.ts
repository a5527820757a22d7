export const FORMAT_NAMES: Record<string, string> = {
  csv: 'Spreadsheet (CSV)',
  tsv: 'Spreadsheet (tab-separated)',
  xlsx: 'Excel workbook',
  sfm: 'Toolbox (SFM, MDF)',
  lift: 'LIFT',
  tei: 'TEI',
  cldf: 'CLDF',
  wiktextract: 'Wiktextract',
  lmf: 'WN-LMF',
  omw: 'Open Multilingual Wordnet',
  wordnet: 'Princeton WordNet',
  panlex: 'PanLex source file',
  swadesh: 'PanLex Swadesh lists',
  jsonl: 'JSON Lines',
};

export const WRITTEN = ['csv', 'lift', 'tei', 'cldf', 'panlex', 'jsonl'] as const;
