import { problem, quoted, type Problem } from '#core';
import type { Script } from './script.js';
import { featuresOfTags, spelledTag, type Tagged } from './tags.js';

/** Of misfits and of unmapped tags. The counts of words go on past it. */
const LISTED = 10_000;

export interface Findings {
  items: number;
  fit: number;
  misfit: number;
  /** Their tags name no class, so they have no features and break nothing. */
  unclassed: number;
  /** Each at its first line, with the number of times that it occurs. */
  misfits: (Problem & { times: number })[];
  /** The most frequent first. */
  unmapped: { tag: string; items: number }[];
}

/** How well tagged words from elsewhere fit a script. It takes them one at a time, so there may be any number. */
export class Survey {
  private readonly counts = { items: 0, fit: 0, misfit: 0, unclassed: 0 };
  private readonly misfits = new Map<string, Findings['misfits'][number]>();
  private readonly unmapped = new Map<string, number>();
  private readonly known = new Map<string, Tagged>();
  private readonly fields: Set<string>;

  constructor(private readonly script: Script) {
    this.fields = new Set(script.tags.flatMap(({ tags }) => tags.map(fieldOf)));
  }

  add({ line, text, tags }: { line: number; text: string; tags: string[] }): void {
    const { features, unmapped } = this.read(tags);
    this.counts.items++;
    this.counts[features ? (features.bundle ? 'fit' : 'misfit') : 'unclassed']++;
    for (const tag of unmapped) {
      if (this.unmapped.has(tag) || this.unmapped.size < LISTED)
        this.unmapped.set(tag, (this.unmapped.get(tag) ?? 0) + 1);
    }
    const [first] = features?.problems ?? [];
    if (!features?.problems || !first) return;
    const shown = tags.filter((tag) => !tag.includes('=') || this.isMapped(tag)).join(';');
    const message = `${quoted(text)}, tagged ${quoted(shown)}: ${features.problems.map((each) => each.message).join(' ')}`;
    const earlier = this.misfits.get(message);
    if (earlier) earlier.times++;
    else if (this.misfits.size < LISTED)
      this.misfits.set(message, { ...problem(first.code, message, { line }), times: 1 });
  }

  get findings(): Findings {
    const unmapped = [...this.unmapped].map(([tag, items]) => ({ tag, items })).sort((a, b) => b.items - a.items);
    return { ...this.counts, misfits: [...this.misfits.values()], unmapped };
  }

  /** A field of which the script knows no value, such as a record's `lemma`, counts as one tag, whatever it holds. */
  private read(written: string[]): Tagged {
    const tags = written.map((tag) => (tag.includes('=') && !this.isMapped(tag) ? `${fieldOf(tag)}*` : tag));
    const key = JSON.stringify(tags);
    const tagged = this.known.get(key) ?? featuresOfTags(this.script, tags);
    if (this.known.size < LISTED) this.known.set(key, tagged);
    return tagged;
  }

  private isMapped(tag: string): boolean {
    return this.fields.has(fieldOf(spelledTag(tag)));
  }
}

function fieldOf(tag: string): string {
  return tag.slice(0, tag.indexOf('=') + 1);
}
