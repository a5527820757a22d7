import { varietyIn } from '../ui/pickers';
import type { Query } from './upload';

export interface Choice {
  role: string;
  language: string;
}

/** What the user has said of how a file is to be read. What is empty is detected. */
export interface Reading {
  format: string;
  varieties: string[];
  encoding: string;
  sheet: string;
  header: string;
  /** By a column's number, or a marker. */
  roles: Record<string, Choice>;
  /** Any other `NAME=ROLE`. */
  rules: string[];
}

export interface ReadingProps {
  reading: Reading;
  onChange: (change: Partial<Reading>) => void;
}

export const DETECTED: Reading = {
  format: '',
  varieties: [],
  encoding: '',
  sheet: '',
  header: '',
  roles: {},
  rules: [],
};

export type Roles = Record<string, { label: string; language?: 'needed' | 'optional' }>;

export const COLUMN_ROLES: Roles = {
  expression: { label: 'Words', language: 'needed' },
  definition: { label: 'Definitions', language: 'optional' },
  domain: { label: 'Domains', language: 'optional' },
  class: { label: 'Word classes', language: 'optional' },
  metadata: { label: 'Metadata', language: 'optional' },
  identifier: { label: 'Identifiers' },
  ignore: { label: 'Left out' },
  language: { label: 'The row’s language' },
  iso: { label: 'The row’s ISO code' },
  concept: { label: 'The row’s concept', language: 'optional' },
  form: { label: 'The row’s form' },
};

export const MARKER_ROLES: Roles = {
  headword: { label: 'Headword' },
  citation: { label: 'Citation form' },
  subentry: { label: 'Subentry' },
  homonym: { label: 'Homonym number' },
  sense: { label: 'Sense number' },
  identifier: { label: 'Identifier' },
  class: { label: 'Word class' },
  gloss: { label: 'Gloss', language: 'needed' },
  reversal: { label: 'Reversal', language: 'needed' },
  definition: { label: 'Definition', language: 'needed' },
  domain: { label: 'Domain', language: 'needed' },
  metadata: { label: 'Metadata' },
  ignore: { label: 'Left out' },
};

export function queryOf({ roles, rules, header, varieties, ...others }: Reading): Query {
  const chosen = Object.entries(roles).flatMap(([name, { role, language }]) => {
    const parts = [role === 'expression' ? '' : role, varietyIn(language)].filter(Boolean);
    return parts.length > 0 ? `${name}=${parts.join(':')}` : [];
  });
  return { ...others, varieties: varieties.map(varietyIn), map: [...chosen, header && `header=${header}`, ...rules] };
}
