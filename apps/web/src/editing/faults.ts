import type { Schemas } from '../api/client';
import { varietyIn } from '../ui/pickers';
import type { Row } from './draft';

/** Finds the problems of a refusal that belong beside each field, by the texts that the server says they are about. */
export class Faults {
  constructor(private readonly problems: Schemas['Problem'][]) {}

  ofLanguage({ language, text }: Row): string | undefined {
    return text.trim() ? this.find(varietyIn(language), ({ code }) => code === 'unknown-variety') : undefined;
  }

  ofText(text: string): string | undefined {
    const tidied = text.replace(/\s+/g, ' ').trim().normalize('NFC');
    return tidied ? this.find(tidied, ({ code }) => code !== 'unknown-variety') : undefined;
  }

  ofField(path: string): string | undefined {
    return this.problems.find((problem) => problem.path === path)?.message;
  }

  private find(text: string, isOfKind: (problem: Schemas['Problem']) => boolean): string | undefined {
    return this.problems.find((problem) => isOfKind(problem) && problem.texts?.includes(text.slice(0, 100)))?.message;
  }
}
