import { Query } from '@nestjs/cqrs';
import type { VarietyText, VarietyUid } from '#core';
import type { View } from '#ledger';

/** The lemmas of which a text is an inflected form. The lexicon asks it, and the library that inflects answers. */
export class FindLemmas extends Query<VarietyText[]> {
  constructor(
    readonly view: View,
    readonly text: string,
    readonly variety: VarietyUid | undefined,
  ) {
    super();
  }
}
