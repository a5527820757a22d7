import { problem, warning, type Problem, type VarietyUid } from '#core';
import type { ReadOptions } from '../reader.js';
import { attribute, inherited, type XmlElement } from '../xml/index.js';

/** The varieties that the user gives replace the languages of the lexicons, in the order in which those first occur. */
export class Languages {
  /** One for each unknown language, until the reader takes it. */
  readonly problems: Problem[] = [];
  private readonly byTag = new Map<string, VarietyUid | undefined>();
  private readonly given: VarietyUid[];

  constructor(private readonly options: ReadOptions) {
    this.given = [...(options.varieties ?? [])];
  }

  assign(lexicon: XmlElement): void {
    const tag = attribute(lexicon, 'language') ?? '';
    const variety = this.byTag.has(tag) ? undefined : this.given.shift();
    if (variety) this.byTag.set(tag, variety);
    else this.of(lexicon);
  }

  /** The element's own language, else its lexicon's. Nothing if that is unknown. */
  of(element: XmlElement): VarietyUid | undefined {
    const tag = inherited(element, 'language') ?? '';
    if (!this.byTag.has(tag)) {
      const { names } = this.options;
      const variety = names.find(tag);
      this.byTag.set(tag, variety);
      const advice = 'Correct the language attribute, or give the languages of the lexicons in order with --varieties.';
      if (!variety)
        this.problems.push(problem('unknown-variety', `${names.explain(tag)} ${advice}`, { line: element.line }));
    }
    return this.byTag.get(tag);
  }

  warnings(): Problem[] {
    if (this.given.length === 0) return [];
    return [warning('varieties-ignored', `The file has fewer languages, so ${this.given.join(', ')} was not used.`)];
  }
}
