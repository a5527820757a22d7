import { distance } from 'fastest-levenshtein';
import { groupBy } from '#core';
import { lazy } from './reference-data.js';

export type Named = readonly [name: string, owner: string];

/** Finds what bears a name, in any case. Names must be in NFC. */
export class NameIndex {
  private readonly bySpelling = lazy(() => groupBy(this.entries(), ([name]) => name.toLowerCase()));
  private readonly byLetters = lazy(() => groupBy(this.entries(), ([name]) => bare(name)));
  private readonly entries: () => Named[];

  constructor(list: () => Iterable<Named>) {
    this.entries = lazy(() => [...list()]);
  }

  exactly(name: string): string[] {
    return owners(this.bySpelling().get(name.toLowerCase()));
  }

  ignoringDiacritics(name: string): string[] {
    return owners(this.byLetters().get(bare(name)));
  }

  /** The owners of names that are a few slips of the pen away, or that begin with this one as a word. */
  near(name: string): { owner: string; slips: number }[] {
    const typed = bare(name);
    const tolerance = Math.min(3, Math.floor(typed.length / 4));
    return [...this.byLetters()].flatMap(([letters, entries]) => {
      const slips = letters.startsWith(`${typed} `) ? 1 : distance(typed, letters);
      return slips <= tolerance ? owners(entries).map((owner) => ({ owner, slips })) : [];
    });
  }
}

function owners(entries: Named[] = []): string[] {
  return [...new Set(entries.map(([, owner]) => owner))];
}

const UNDECOMPOSED: Record<string, string> = {
  ı: 'i',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ɛ: 'e',
  ɔ: 'o',
  ß: 'ss',
  ς: 'σ',
};

/** A name as it is typed on a keyboard that lacks its diacritics. The vowel signs of other scripts stay. */
function bare(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036F'‘’ʻʼ]/g, '')
    .replace(/[^ -~]/g, (letter) => UNDECOMPOSED[letter] ?? letter);
}
