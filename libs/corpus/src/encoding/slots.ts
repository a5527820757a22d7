import type { Reading } from '../dictionary/words.js';
import { readingAs } from './readings.js';
import type { Decision } from './rules/weighing.js';
import { fold, shapeOf, type Shape } from './spelling.js';
import type { Unit } from './units.js';

/** What is known of a word before its neighbours are looked at. */
export class Spelling {
  readonly folded: string;
  readonly shape: Shape;
  readonly likeliest: Slot;
  /** How its class is chosen, and then its form. Worked out when it is first needed. */
  decision: Decision<Decision<Slot>> | undefined = undefined;
  private readonly slots: Slot[] = [];

  constructor(
    readonly text: string,
    readonly readings: readonly Reading[],
  ) {
    this.folded = fold(text);
    this.shape = shapeOf(text);
    this.likeliest = this.readAs(readings[0] ?? readingAs('X', text));
  }

  readAs(reading: Reading): Slot {
    const slot = this.slots.find((each) => each.reading === reading) ?? new Slot(this, reading);
    if (!this.slots.includes(slot)) this.slots.push(slot);
    return slot;
  }
}

/**
 * What a place on the paper's blackboard holds: a spelling in one reading, with one feature. All its occurrences
 * share one object, so what is worked out for it is worked out once.
 */
export class Slot {
  /** For each pattern of the rules: 0 if it was not tried, 1 if it fits, 2 if not. */
  tried: Uint8Array | undefined = undefined;
  /** How its feature is chosen. */
  decision: Decision<Slot> | undefined = undefined;

  constructor(
    readonly spelling: Spelling,
    readonly reading: Reading,
    readonly feature: string | null = reading.features[0] ?? null,
    readonly kind: Unit['kind'] = 'word',
  ) {}
}
